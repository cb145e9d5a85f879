package org.lelang.ui.diagram.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Element;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.Clippings;
import org.lelang.automata.edit.Draft;
import org.lelang.automata.edit.Undeclared;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.document.DiagramDocument;

/** The workbench's own commands, such as Undo, Delete and Paste, as the diagram carries them out. */
final class Commands {
    private final IActionBars bars;
    private final DiagramViewer viewer;
    /** By the name that the action bars know each under. */
    private final Map<String, Deed> deeds = new LinkedHashMap<>();

    private Predicate<String> offered = id -> true;

    Commands(IEditorSite site, DiagramViewer viewer, DiagramViewer.Host host) {
        this.viewer = viewer;
        bars = site.getActionBars();
        DiagramDocument document = viewer.document();
        BooleanSupplier anySelected = () -> !viewer.selectedKeys().isEmpty();
        addHistory("Undo", ActionFactory.UNDO, ITextOperationTarget.UNDO);
        addHistory("Redo", ActionFactory.REDO, ITextOperationTarget.REDO);
        add("Cut", ActionFactory.CUT, () -> {
                    copy();
                    delete();
                })
                .when(anySelected);
        add("Copy", ActionFactory.COPY, this::copy).when(anySelected);
        add("Paste", ActionFactory.PASTE, this::paste);
        add("Delete", ActionFactory.DELETE, this::delete).when(anySelected);
        add("Select All", ActionFactory.SELECT_ALL, () -> document.scene()
                .ifPresent(scene -> viewer.selectKeys(
                        scene.chart().elements().stream().map(Element::key).toList())));
        add(
                        "Edit Label",
                        ActionFactory.RENAME,
                        () -> host.edit(viewer.selectedKeys().get(0)))
                .when(() -> viewer.selectedKeys().size() == 1);
        add(
                        "Open Module",
                        "org.lelang.ui.diagram.openModule",
                        () -> host.open(viewer.selectedKeys().get(0)))
                .when(() -> viewer.selectedElements().size() == 1
                        && viewer.selectedElements().get(0) instanceof ChartState state
                        && !state.spec().run().isEmpty());
        BooleanSupplier undeclared = () -> document.currentScene()
                .filter(scene -> !Undeclared.in(scene.chart()).isEmpty())
                .isPresent();
        FixMenu fixes = new FixMenu(viewer);
        add("Quick Fix", ITextEditorActionDefinitionIds.QUICK_ASSIST, () -> {
                    if (undeclared.getAsBoolean()) {
                        viewer.attempt(Commands::declare);
                    } else {
                        fixes.open();
                    }
                })
                .when(() -> undeclared.getAsBoolean() || fixes.isPossible());
        document.text().addCompiledListener(this::update);
        site.getService(IContextService.class).activateContext("org.lelang.ui.diagram.canvas");
        viewer.addSelectionChangedListener(event -> update());
        document.addListener(touched -> update());
    }

    static Change declare(Scene scene) {
        return Undeclared.in(scene.chart()).declare(scene.chart());
    }

    List<Deed> all() {
        return List.copyOf(deeds.values());
    }

    /** While they are not active, their keys reach the widget that has the focus. */
    void setActive(boolean wanted) {
        offered = id -> wanted;
        offer();
    }

    /** Leaves only Undo and Redo active, for a list that edits the same text; or all again. */
    void keepOnlyHistory(boolean only) {
        offered = id -> !only || id.equals(ActionFactory.UNDO.getId()) || id.equals(ActionFactory.REDO.getId());
        offer();
    }

    /** Makes them the handlers of the workbench's commands, if the diagram is in front. */
    void offer() {
        update();
        deeds.forEach((id, deed) -> bars.setGlobalActionHandler(id, offered.test(id) ? deed : null));
        for (ActionFactory ofFile : List.of(ActionFactory.REVERT, ActionFactory.PROPERTIES)) {
            bars.setGlobalActionHandler(ofFile.getId(), viewer.document().text().getAction(ofFile.getId()));
        }
        bars.updateActionBars();
    }

    /** Gives Undo and Redo to a view that edits the diagram. */
    void lendHistory(IActionBars view) {
        for (ActionFactory step : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
            view.setGlobalActionHandler(step.getId(), deeds.get(step.getId()));
        }
    }

    private void update() {
        deeds.values().forEach(Deed::update);
    }

    private void addHistory(String text, ActionFactory step, int operation) {
        add(text, step, () -> viewer.document().revert(operation))
                .when(() -> viewer.document().canRevert(operation));
    }

    private Deed add(String text, ActionFactory standard, Runnable work) {
        Deed deed = add(text, standard.getId(), work);
        deed.setActionDefinitionId(standard.getCommandId());
        return deed;
    }

    private Deed add(String text, String command, Runnable work) {
        Deed deed = new Deed(text, work);
        deed.setActionDefinitionId(command);
        deeds.put(command, deed);
        return deed;
    }

    private void delete() {
        viewer.attempt(scene -> new Draft(scene.chart())
                        .delete(viewer.selectedElements())
                        .commit())
                .ifPresent(change -> viewer.deselectAll());
    }

    private void copy() {
        viewer.document().scene().ifPresent(scene -> {
            Clipboard clipboard = new Clipboard(viewer.getControl().getDisplay());
            clipboard.setContents(
                    new Object[] {Clippings.copy(scene, Set.copyOf(viewer.selectedKeys()))},
                    new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    private void paste() {
        Clipboard clipboard = new Clipboard(viewer.getControl().getDisplay());
        String clipping = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        viewer.attempt(scene -> Clippings.paste(scene, clipping))
                .map(Change::touched)
                .filter(added -> !added.isEmpty())
                .ifPresent(added -> {
                    viewer.selectKeys(added);
                    viewer.camera().reveal(added.get(0));
                });
    }
}
