package org.lelang.ui.diagram.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.jspecify.annotations.Nullable;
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
    private final IWorkbenchPartSite site;
    private final DiagramViewer viewer;
    private final List<Deed> deeds = new ArrayList<>();
    private final List<IHandlerActivation> activations = new ArrayList<>();

    Commands(IWorkbenchPartSite site, DiagramViewer viewer, DiagramViewer.Host host) {
        this.site = site;
        this.viewer = viewer;
        DiagramDocument document = viewer.document();
        BooleanSupplier anySelected = () -> !viewer.selectedKeys().isEmpty();
        add("Undo", IWorkbenchCommandConstants.EDIT_UNDO, () -> document.revert(ITextOperationTarget.UNDO));
        add("Redo", IWorkbenchCommandConstants.EDIT_REDO, () -> document.revert(ITextOperationTarget.REDO));
        add("Cut", IWorkbenchCommandConstants.EDIT_CUT, () -> {
                    copy();
                    delete();
                })
                .when(anySelected);
        add("Copy", IWorkbenchCommandConstants.EDIT_COPY, this::copy).when(anySelected);
        add("Paste", IWorkbenchCommandConstants.EDIT_PASTE, this::paste);
        add("Delete", IWorkbenchCommandConstants.EDIT_DELETE, this::delete).when(anySelected);
        add("Select All", IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> document.scene()
                .ifPresent(scene -> viewer.selectKeys(
                        scene.chart().elements().stream().map(Element::key).toList())));
        add(
                        "Edit Label",
                        IWorkbenchCommandConstants.FILE_RENAME,
                        () -> host.edit(viewer.selectedKeys().get(0)))
                .when(() -> viewer.selectedKeys().size() == 1);
        add(
                        "Open Module",
                        "org.lelang.ui.diagram.openModule",
                        () -> host.open(viewer.selectedKeys().get(0)))
                .when(() -> viewer.selectedElements().size() == 1
                        && viewer.selectedElements().get(0) instanceof ChartState state
                        && !state.spec().run().isEmpty());
        add("Declare New Signals", ITextEditorActionDefinitionIds.QUICK_ASSIST, () -> viewer.attempt(Commands::declare))
                .when(() -> document.currentScene()
                        .filter(scene -> !Undeclared.in(scene.chart()).isEmpty())
                        .isPresent());
        site.getService(IContextService.class).activateContext("org.lelang.ui.diagram.canvas");
        setActive(true);
    }

    static Change declare(Scene scene) {
        return Undeclared.in(scene.chart()).declare(scene.chart());
    }

    List<Deed> all() {
        return deeds;
    }

    void setActive(boolean active) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        if (!active) {
            handlers.deactivateHandlers(activations);
            activations.clear();
        } else if (activations.isEmpty()) {
            deeds.forEach(deed ->
                    activations.add(handlers.activateHandler(deed.getActionDefinitionId(), new AbstractHandler() {
                        @Override
                        public @Nullable Object execute(ExecutionEvent event) {
                            deed.run();
                            return null;
                        }
                    })));
        }
    }

    private Deed add(String text, String command, Runnable work) {
        Deed deed = new Deed(text, work);
        deed.setActionDefinitionId(command);
        deeds.add(deed);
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
