package org.lelang.ui.diagram.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.lelang.automata.draw.ImageFormat;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.nest.Expansion;
import org.lelang.automata.scene.Picture;
import org.lelang.base.AtomicFile;
import org.lelang.base.FileNames;
import org.lelang.ui.LeUi;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.canvas.Overview;

/** The actions on the whole drawing. */
final class ViewActions {
    private final DiagramViewer viewer;
    private final List<Deed> all;

    ViewActions(DiagramViewer viewer, Overview overview, DeclarationPanel declarations) {
        this.viewer = viewer;
        BooleanSupplier drawn = () -> !viewer.document().picture().tiles().isEmpty();
        all = List.of(
                new Deed("Zoom Out", () -> viewer.camera().zoomBy(false))
                        .key("-")
                        .icon("zoom_out"),
                new Deed("Zoom In", () -> viewer.camera().zoomBy(true))
                        .key("+=")
                        .icon("zoom_in"),
                new Deed("Fit", viewer.camera()::fit).key("0").icon("fit"),
                new Deed("Actual Size", () -> viewer.camera().zoomTo(1)).key("1"),
                new Deed("Show or Hide the Overview", () -> overview.setWanted(!overview.isWanted()))
                        .key("o")
                        .icon("overview"),
                new Deed("Show or Hide the Declarations", declarations::toggle)
                        .key("d")
                        .icon("declarations"),
                new Deed("Expand All", () -> viewer.guide().show(Expansion.ALL))
                        .when(drawn)
                        .key("X")
                        .icon("expand"),
                new Deed("Collapse All", () -> viewer.guide().show(Expansion.NONE))
                        .when(drawn)
                        .key("C")
                        .icon("collapse"),
                new Deed("Arrange", () -> BusyIndicator.showWhile(Display.getCurrent(), viewer::arrange))
                        .when(drawn)
                        .key("A")
                        .icon("arrange"),
                new Deed(
                                "Keep This Layout",
                                () -> viewer.attempt(scene -> {
                                    viewer.requireCollapsed();
                                    return new Gestures(scene).pin();
                                }))
                        .when(drawn)
                        .key("K")
                        .icon("pin"),
                new Deed("Export as SVG or PNG…", this::export)
                        .when(drawn)
                        .key("E")
                        .icon("export"));
    }

    List<Deed> all() {
        return all;
    }

    private void export() {
        Picture picture = viewer.document().picture();
        String module = viewer.document().module();
        FileDialog dialog = new FileDialog(viewer.getControl().getShell(), SWT.SAVE);
        dialog.setText("Export Diagram");
        dialog.setFilterNames("SVG drawing (*.svg)", "PNG image (*.png)");
        dialog.setFilterExtensions("*.svg", "*.png");
        dialog.setFilterPath(FileNames.folder(viewer.document().path()).toString());
        dialog.setFileName(module + ImageFormat.SVG.extension());
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        Path file = Path.of(chosen);
        try {
            ImageFormat format =
                    ImageFormat.of(file).orElseThrow(() -> new IOException("end its name in .svg or .png"));
            AtomicFile.write(file, format.draw(picture, module, Theme.LIGHT));
            for (IFile inWorkspace : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (IOException failure) {
            MessageDialog.openError(
                    viewer.getControl().getShell(),
                    "Export Diagram",
                    "Cannot write " + file + ": " + FileNames.reason(failure));
        } catch (CoreException failure) {
            LeUi.show("Cannot refresh " + file, failure);
        }
    }
}
