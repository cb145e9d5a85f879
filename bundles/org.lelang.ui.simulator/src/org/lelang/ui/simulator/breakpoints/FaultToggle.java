package org.lelang.ui.simulator.breakpoints;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.lelang.ui.LeUi;

/** The menu item Break on Faults, whose tick shows whether that breakpoint is set. */
public final class FaultToggle extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Action toggle = new Action("Break on &Faults", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                try {
                    FaultBreakpoint.set(isChecked());
                } catch (CoreException failure) {
                    LeUi.show("Cannot change the breakpoint", failure);
                }
            }
        };
        toggle.setChecked(FaultBreakpoint.isSet());
        return new IContributionItem[] {new ActionContributionItem(toggle)};
    }
}
