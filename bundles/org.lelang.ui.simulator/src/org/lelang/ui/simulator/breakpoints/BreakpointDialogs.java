package org.lelang.ui.simulator.breakpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.lelang.base.SourceText;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.simulation.breakpoints.BreakpointPlace;
import org.lelang.simulation.breakpoints.Condition;
import org.lelang.simulation.model.Model;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.show.Waiting;
import org.lelang.ui.workspace.OpenSources;

/** Asks the user for a breakpoint that is not set by pointing at a line. */
public final class BreakpointDialogs {
    /** A state that a breakpoint can be set on. */
    private record Choice(IFile file, BreakpointPlace place) {
        @Override
        public String toString() {
            return place.breakpoint() instanceof Breakpoint.OnState on ? on.state() + " - " + on.module() : "";
        }
    }

    private BreakpointDialogs() {}

    /** Takes the program being simulated, if any, against which the names are checked. */
    public static void onSignals(Shell shell, Optional<Model> model) {
        InputDialog dialog =
                new InputDialog(
                        shell,
                        "Break on Signals",
                        "Pause after each instant in which this test holds, such as Door and ?Speed > 0:",
                        "",
                        text -> Condition.fault(text, model).orElse(null)) {
                    /** The last control says what is wrong, and would get one line. */
                    @Override
                    protected Control createDialogArea(Composite parent) {
                        Composite area = (Composite) super.createDialogArea(parent);
                        Control[] controls = area.getChildren();
                        GridDataFactory.fillDefaults()
                                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(3))
                                .applyTo(controls[controls.length - 1]);
                        return area;
                    }
                };
        try {
            if (dialog.open() == Window.OK) {
                SignalBreakpoint.add(dialog.getValue().strip());
            }
        } catch (CoreException failure) {
            LeUi.show("Cannot add the breakpoint", failure);
        }
    }

    /** Offers the states of a program, in the sources that are in the workspace. */
    public static void onState(Shell shell, Model model) {
        List<Choice> choices = Waiting.forResult(progress -> choices(model)).orElse(List.of());
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new LabelProvider());
        dialog.setTitle("Break on State");
        dialog.setMessage("Pause when this state is entered:");
        dialog.setEmptyListMessage(model.signals().name() + " has no automaton whose source is in the workspace.");
        dialog.setElements(choices.toArray());
        try {
            if (dialog.open() == Window.OK
                    && dialog.getFirstResult() instanceof Choice choice
                    && WorkspaceBreakpoints.in(choice.file()).noneMatch(set -> set.meaning()
                            .equals(Optional.of(choice.place().breakpoint())))) {
                SourceBreakpoint.add(choice.file(), choice.place());
            }
        } catch (CoreException failure) {
            LeUi.show("Cannot add the breakpoint", failure);
        }
    }

    private static List<Choice> choices(Model model) {
        List<Choice> choices = new ArrayList<>();
        model.sources().forEach((path, text) -> LeProjects.filesAt(path).stream()
                .findFirst()
                .ifPresent(file -> BreakpointPlace.states(OpenSources.parse(new SourceText(path, text)))
                        .forEach(place -> choices.add(new Choice(file, place)))));
        return choices;
    }
}
