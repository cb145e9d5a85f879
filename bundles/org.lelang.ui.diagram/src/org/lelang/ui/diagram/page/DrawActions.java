package org.lelang.ui.diagram.page;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.IHandlerService;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.edit.Ordering;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.LeUi;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.forms.BindingDialog;

/** What the palette and the mouse do, as actions on the selection, for the menu and the keyboard. */
final class DrawActions {
    private static final String BREAKPOINT = "org.eclipse.debug.ui.commands.ToggleBreakpoint";

    private final DiagramViewer viewer;

    private final IWorkbenchPartSite site;

    DrawActions(DiagramViewer viewer, IWorkbenchPartSite site) {
        this.viewer = viewer;
        this.site = site;
    }

    List<Deed> adding() {
        return List.of(
                new Deed("Add State", () -> addState(false)).key("s").icon("state"),
                new Deed("Add Final State", () -> addState(true)).key("S").icon("final_state"),
                onState("Add Transition…", this::askForTarget).key("t").icon("transition"),
                onState("Add Self-Loop", name -> viewer.connect(name, name, List.of()))
                        .key("l")
                        .icon("loop"),
                onState("Add Initial Transition", name -> viewer.connect("", name, List.of()))
                        .key("i")
                        .icon("initial"),
                onState("Add Final Transition", name -> viewer.connect(name, "", List.of()))
                        .key("f")
                        .icon("final"));
    }

    List<Deed> changing() {
        return List.of(
                onTransition(
                                "Try Earlier",
                                (scene, transition) -> Ordering.move(scene.chart(), transition, transition.order() - 1))
                        .when(() -> transition()
                                .filter(transition -> transition.order() > 1)
                                .isPresent())
                        .key("["),
                onTransition(
                                "Try Later",
                                (scene, transition) -> Ordering.move(scene.chart(), transition, transition.order() + 1))
                        .when(() -> transition()
                                .filter(transition -> transition.order() < transition.rivals())
                                .isPresent())
                        .key("]"),
                onTransition("Remove Bends", (scene, transition) -> {
                            viewer.requireCollapsed();
                            return new Gestures(scene)
                                    .bend(scene.edge(transition.key()).orElseThrow(), List.of());
                        })
                        .key("r"),
                new Deed("Bind Signals…", this::bind).when(this::runs).key("n"),
                new Deed("Expand or Collapse", () -> viewer.guide()
                                .toggle(viewer.document()
                                        .picture()
                                        .top()
                                        .orElseThrow()
                                        .nest()
                                        .key(state().orElseThrow().key())))
                        .when(this::runs)
                        .key("x"),
                new Deed("Toggle Breakpoint", this::toggleBreakpoint)
                        .when(() -> selected().isPresent()
                                && site.getService(ICommandService.class)
                                        .getCommand(BREAKPOINT)
                                        .isHandled())
                        .key("b"),
                new Deed("Properties", this::showProperties).key("p"));
    }

    private Optional<Element> selected() {
        List<Element> selected = viewer.selectedElements();
        return selected.size() == 1 ? Optional.of(selected.get(0)) : Optional.empty();
    }

    private Optional<ChartState> state() {
        return selected().filter(ChartState.class::isInstance).map(ChartState.class::cast);
    }

    private boolean runs() {
        return state().filter(state -> !state.spec().run().isEmpty()).isPresent();
    }

    private void bind() {
        try {
            if (viewer.document().catchUp().error().isEmpty()) {
                state().filter(any -> runs()).ifPresent(state -> new BindingDialog(
                                site.getShell(),
                                viewer.document(),
                                state,
                                viewer.theme().error())
                        .open());
            }
        } catch (GestureRefusal refusal) {
            viewer.host().refused(refusal);
        }
    }

    private Optional<ChartTransition> transition() {
        return selected().filter(ChartTransition.class::isInstance).map(ChartTransition.class::cast);
    }

    private Deed onState(String text, Consumer<String> work) {
        return new Deed(text, () -> work.accept(state().orElseThrow().spec().name())).when(() -> state().isPresent());
    }

    private Deed onTransition(String text, BiFunction<Scene, ChartTransition, Change> gesture) {
        return new Deed(
                        text,
                        () -> viewer.attempt(scene -> gesture.apply(
                                scene, transition().orElseThrow(() -> new GestureRefusal("Select a transition.")))))
                .when(() -> transition().isPresent());
    }

    /** In a layout of the user's, a state is placed next to the selection; in ELK's, it is left to ELK. */
    private void addState(boolean isFinal) {
        viewer.addState(
                isFinal,
                viewer.document()
                        .scene()
                        .filter(scene -> scene.chart().hasGeometry())
                        .map(scene -> scene.roomNear(selected()
                                .map(element -> scene.box(element.key()))
                                .orElseGet(viewer.camera()::visible)
                                .centre())));
    }

    /** The command works on the text's selection, which is that of the diagram. */
    private void toggleBreakpoint() {
        try {
            site.getService(IHandlerService.class).executeCommand(BREAKPOINT, null);
        } catch (CommandException failure) {
            viewer.host().refused(new GestureRefusal("A breakpoint cannot be set here."));
        }
    }

    private void askForTarget(String source) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(site.getShell(), new LabelProvider());
        dialog.setTitle("Add Transition");
        dialog.setMessage("From " + source + " to:");
        dialog.setHelpAvailable(false);
        dialog.setElements(viewer.document().scene().orElseThrow().chart().states().stream()
                .map(state -> state.spec().name())
                .distinct()
                .toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof String target) {
            viewer.connect(source, target, List.of());
        }
    }

    private void showProperties() {
        try {
            site.getPage().showView(IPageLayout.ID_PROP_SHEET);
        } catch (PartInitException failure) {
            LeUi.show("Cannot open the Properties view", failure);
        }
    }
}
