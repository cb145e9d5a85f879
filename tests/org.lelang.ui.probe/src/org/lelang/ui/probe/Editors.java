package org.lelang.ui.probe;

import java.util.Map;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.diagram.canvas.DiagramViewer;

/** Reports the text of each open editor, in sight or not, and what its diagram shows. */
final class Editors {
    private Editors() {}

    static void addTo(Report report) {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            for (IWorkbenchPage page : window.getPages()) {
                for (IEditorReference reference : page.getEditorReferences()) {
                    IEditorPart editor = reference.getEditor(false);
                    if (editor != null) {
                        add(report, editor, editor == page.getActivePart());
                    }
                }
            }
        }
    }

    private static void add(Report report, IEditorPart editor, boolean active) {
        ITextEditor text = editor.getAdapter(ITextEditor.class);
        if (text == null || text.getDocumentProvider() == null) {
            return;
        }
        report.add(
                "DOCUMENT",
                editor.getTitle(),
                text.getDocumentProvider().getDocument(text.getEditorInput()).get(),
                new Rectangle(0, 0, 0, 0),
                Map.of("dirty", editor.isDirty(), "focused", active));
        if (editor instanceof AutomatonEditor automaton) {
            DiagramViewer viewer = automaton.diagram().viewer();
            Control canvas = viewer.getControl();
            if (canvas != null && canvas.isVisible() && !viewer.document().isStale()) {
                Rectangle paper = canvas.getDisplay().map(canvas.getParent(), null, canvas.getBounds());
                Map<String, Boolean> states = Map.of("enabled", true, "focused", canvas.isFocusControl());
                report.add("PAPER", editor.getTitle(), "", paper, states);
                viewer.document()
                        .scene()
                        .ifPresent(scene -> addFigures(report, editor.getTitle(), viewer, scene, paper));
            }
        }
    }

    /** A state by its box, and a transition by its label's. */
    private static void addFigures(Report report, String place, DiagramViewer viewer, Scene scene, Rectangle paper) {
        for (Element element : scene.chart().elements()) {
            String key = element.key();
            Box box = scene.box(key);
            Point corner = viewer.camera().toCanvas(new Point(box.x(), box.y()));
            double zoom = viewer.camera().zoom();
            report.add(
                    "FIGURE",
                    place,
                    key,
                    new Rectangle(
                            paper.x + (int) Math.round(corner.x()),
                            paper.y + (int) Math.round(corner.y()),
                            (int) (box.width() * zoom),
                            (int) (box.height() * zoom)),
                    Map.of(
                            "enabled", true,
                            "selected", viewer.marks(key).contains(Mark.SELECTED),
                            "live", viewer.marks(key).contains(Mark.LIVE)));
        }
    }
}
