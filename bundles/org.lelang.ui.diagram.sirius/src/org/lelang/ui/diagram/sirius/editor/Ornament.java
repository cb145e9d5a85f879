package org.lelang.ui.diagram.sirius.editor;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.draw.Painter;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.canvas.GraphicsPen;
import org.lelang.ui.diagram.document.ChartMarks;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.notation.Views;

/**
 * Paints a state or a transition with the painter of our own editor, in place of the viewpoint's plain style. Sirius's
 * figure stays where it is, and takes the mouse. Its styles have no double border, curve or mark at an arrow's foot.
 */
abstract class Ornament extends Figure {
    /** Sirius's paper is white in any theme. */
    private static final Theme THEME = Theme.LIGHT;

    private static final class All extends LinkedHashSet<Ornament> {
        private static final long serialVersionUID = 1L;
    }

    /** All that the picture depends on. */
    private record Look(Optional<Object> shape, Set<Mark> marks, String problems, boolean broken) {}

    final GraphicalEditPart part;
    final Views.View view;
    private Look look = new Look(Optional.empty(), Set.of(), "", false);
    private @Nullable EditPartViewer viewer;

    Ornament(GraphicalEditPart part, Views.View view) {
        this.part = part;
        this.view = view;
    }

    static Set<Ornament> all(EditPartViewer viewer) {
        if (viewer.getProperty(All.class.getName()) == null) {
            viewer.setProperty(All.class.getName(), new All());
        }
        return (All) viewer.getProperty(All.class.getName());
    }

    /** The view of an edit part, or of the one that it is the label or the shape of. */
    static Optional<Views.View> view(@Nullable Object object) {
        EObject notation = object instanceof EditPart part && part.getModel() instanceof EObject model ? model : null;
        while (notation != null
                && notation.eContainer() != null
                && !notation.eContainer().eClass().getName().equals("Diagram")) {
            notation = notation.eContainer();
        }
        return Optional.ofNullable(notation).flatMap(Views::of).filter(view -> view.role() != Views.Role.PROBLEM);
    }

    void activate() {
        viewer = part.getViewer();
        all(viewer).add(this);
        attach();
        update();
    }

    void deactivate() {
        if (viewer != null) {
            all(viewer).remove(this);
            viewer = null;
            detach();
        }
    }

    void update() {
        if (viewer == null) {
            return;
        }
        hideOriginal();
        Optional<AutomatonModel> automaton = AutomatonModel.of(view.target());
        ChartMarks marks = DiagramLink.of(viewer).map(DiagramLink::marks).orElseGet(ChartMarks::new);
        Look next = new Look(
                automaton.flatMap(AutomatonModel::scene).flatMap(this::take),
                marks.marks(view.key()),
                marks.problems(view.key()),
                automaton.flatMap(AutomatonModel::problem).isPresent());
        if (!next.equals(look)) {
            look = next;
            part.getFigure().setToolTip(look.problems.isEmpty() ? null : new org.eclipse.draw2d.Label(look.problems));
            revalidate();
            repaint();
        }
    }

    @Override
    protected final void paintFigure(Graphics graphics) {
        if (viewer != null) {
            try (GraphicsPen pen = GraphicsPen.zoomedAlready(graphics, viewer.getControl())) {
                paint(new Painter(pen, look.broken ? THEME.greyed() : THEME), look.marks, pen.canWrite());
            }
        }
    }

    static Rectangle rectangle(Box box) {
        return new Rectangle((int) box.x() - 1, (int) box.y() - 1, (int) box.width() + 3, (int) box.height() + 3);
    }

    abstract void attach();

    abstract void detach();

    /** Sirius makes its figure anew whenever it refreshes the style. */
    abstract void hideOriginal();

    /** Keeps its part of a scene. Returns a value that is equal for parts that look the same. */
    abstract Optional<Object> take(Scene scene);

    abstract void paint(Painter painter, Set<Mark> marks, boolean legible);
}
