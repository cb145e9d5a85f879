package org.lelang.ui.probe;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Tile;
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
        if (SiriusEditors.ID.equals(editor.getSite().getId())) {
            SiriusEditors.add(report, editor, active);
            return;
        }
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
                report.add("PAPER", editor.getTitle(), Objects.toString(canvas.getToolTipText(), ""), paper, states);
                viewer.document()
                        .picture()
                        .graphs()
                        .forEach(graph -> addFigures(report, editor.getTitle(), viewer, graph, paper));
            }
        }
    }

    /** A state by its box, and a transition by its label's. */
    private static void addFigures(
            Report report, String place, DiagramViewer viewer, Tile.Graph graph, Rectangle paper) {
        boolean own = graph.nest().path().isEmpty();
        for (Element element : graph.scene().chart().elements()) {
            String key = element.key();
            String name = own ? key : graph.nest().key(key);
            Set<Mark> marks = own ? viewer.marks(key) : viewer.lighting().marks(graph, key);
            Map<String, Boolean> states = Map.of(
                    "enabled",
                    true,
                    "selected",
                    marks.contains(Mark.SELECTED),
                    "live",
                    marks.contains(Mark.LIVE),
                    "faulty",
                    marks.contains(Mark.ERROR));
            report.add(
                    "FIGURE",
                    place,
                    name,
                    onScreen(graph.scene().box(key).moved(graph.origin()), viewer, paper),
                    states);
            graph.scene()
                    .node(key)
                    .flatMap(Node::toggle)
                    .map(centre -> Box.around(centre.plus(graph.origin()), 12, 12))
                    .ifPresent(box -> report.add("TOGGLE", place, name, onScreen(box, viewer, paper), states));
        }
    }

    private static Rectangle onScreen(Box box, DiagramViewer viewer, Rectangle paper) {
        Point corner = viewer.camera().toCanvas(new Point(box.x(), box.y()));
        double zoom = viewer.camera().zoom();
        return new Rectangle(
                paper.x + (int) Math.round(corner.x()),
                paper.y + (int) Math.round(corner.y()),
                (int) (box.width() * zoom),
                (int) (box.height() * zoom));
    }
}
