package org.lelang.ui.probe;

import java.util.Map;
import java.util.Set;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.scene.Box;
import org.lelang.ui.diagram.sirius.editor.DiagramLink;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.model.ViewServices;
import org.lelang.ui.diagram.sirius.notation.Views;

/** Reports a Sirius editor as {@link Editors} does ours. It is loaded only where there is one. */
record SiriusEditors(Report report, String place, GraphicalViewer viewer, DiagramLink link) {
    static final String ID = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";

    static void add(Report report, IEditorPart editor, boolean active) {
        GraphicalViewer viewer = editor.getAdapter(GraphicalViewer.class);
        DiagramLink.of(viewer).ifPresent(link -> link.automaton().ifPresent(automaton -> {
            report.add(
                    "DOCUMENT",
                    editor.getTitle(),
                    automaton.source().text(),
                    new org.eclipse.swt.graphics.Rectangle(0, 0, 0, 0),
                    Map.of("dirty", editor.isDirty(), "focused", active));
            if (viewer.getControl().isVisible()) {
                new SiriusEditors(report, editor.getTitle(), viewer, link).addDiagram(automaton);
            }
        }));
    }

    private void addDiagram(AutomatonModel automaton) {
        Control canvas = viewer.getControl();
        report.add(
                "PAPER",
                place,
                "",
                canvas.getDisplay().map(canvas.getParent(), null, canvas.getBounds()),
                Map.of("enabled", true, "focused", canvas.isFocusControl()));
        for (Views.View view : Views.in((EObject) viewer.getContents().getModel())) {
            if (viewer.getEditPartRegistry().get(view.notation()) instanceof GraphicalEditPart part) {
                addFigure(automaton, view, part);
            }
        }
        Map<?, ?> palette = viewer.getEditDomain().getPaletteViewer().getEditPartRegistry();
        palette.forEach((entry, shown) -> {
            if (entry instanceof ToolEntry tool
                    && shown instanceof GraphicalEditPart part
                    && part.getFigure().isShowing()) {
                add("TOOL", tool.getLabel(), part, part.getFigure().getBounds(), Map.of("enabled", true));
            }
        });
    }

    /** A state is where Sirius has its figure, and so are the ends of a transition. */
    private void addFigure(AutomatonModel automaton, Views.View view, GraphicalEditPart part) {
        IFigure figure = part.getFigure();
        Set<Mark> marks = link.marks().marks(view.key());
        Map<String, Boolean> states = Map.of(
                "enabled",
                true,
                "selected",
                part.getSelected() != EditPart.SELECTED_NONE,
                "live",
                marks.contains(Mark.LIVE),
                "error",
                marks.contains(Mark.ERROR));
        if (view.role() == Views.Role.STATE) {
            add("FIGURE", view.key(), part, figure.getBounds(), states);
        } else if (view.role() == Views.Role.PROBLEM) {
            add("LABEL", new ViewServices().problem(view.target()), part, figure.getBounds(), states);
        } else if (figure instanceof Connection connection) {
            automaton.scene().flatMap(scene -> scene.edge(view.key())).ifPresent(edge -> {
                Box box = edge.label();
                Rectangle label = new Rectangle((int) box.x(), (int) box.y(), (int) box.width(), (int) box.height());
                add("FIGURE", view.key(), part, label, states);
            });
            PointList line = connection.getPoints();
            add("GRIP", view.key() + " tail", part, around(line.getFirstPoint()), states);
            add("GRIP", view.key() + " middle", part, around(line.getMidpoint()), states);
            add("GRIP", view.key() + " head", part, around(line.getLastPoint()), states);
        }
    }

    private static Rectangle around(org.eclipse.draw2d.geometry.Point point) {
        return new Rectangle(point.x - 2, point.y - 2, 4, 4);
    }

    private void add(String kind, String text, GraphicalEditPart part, Rectangle inParent, Map<String, Boolean> held) {
        Rectangle bounds = inParent.getCopy();
        part.getFigure().translateToAbsolute(bounds);
        EditPartViewer owner = part.getViewer();
        Control canvas = owner.getControl();
        report.add(
                kind,
                place,
                text,
                canvas.getDisplay().map(canvas, null, bounds.x, bounds.y, bounds.width, bounds.height),
                held);
    }
}
