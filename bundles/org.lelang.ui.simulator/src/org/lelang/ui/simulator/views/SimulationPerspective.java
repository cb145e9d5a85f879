package org.lelang.ui.simulator.views;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lelang.ui.LePerspective;
import org.lelang.ui.simulator.session.Simulator;

/** The layout for simulating: the signals beside the editors, and the timeline below. */
public final class SimulationPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("right", IPageLayout.RIGHT, 0.67f, editors).addView(Simulator.SIGNALS_VIEW);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.49f, editors);
        layout.createFolder("left", IPageLayout.LEFT, 0.25f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        for (String view : List.of(
                Simulator.TIMELINE_VIEW,
                Simulator.TESTS_VIEW,
                IDebugUIConstants.ID_BREAKPOINT_VIEW,
                IPageLayout.ID_PROBLEM_VIEW)) {
            bottom.addView(view);
            layout.addShowViewShortcut(view);
        }
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.addShowViewShortcut(Simulator.SIGNALS_VIEW);
        LePerspective.addWizards(layout);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addPerspectiveShortcut(LePerspective.ID);
    }
}
