package org.lelang.ui.diagram.sirius.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Locator;
import org.eclipse.gef.GraphicalEditPart;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.draw.Painter;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.sirius.notation.Views;

/** Paints a state. On the dot or the bullseye of a transition it paints nothing, since the transition does. */
final class NodeOrnament extends Ornament {
    private final Foreign target;
    private Foreign decoration = Foreign.of(null);
    private Optional<Node> node = Optional.empty();

    /** Takes GMF's target of decorations. */
    NodeOrnament(GraphicalEditPart part, Views.View view, Foreign target) {
        super(part, view);
        this.target = target;
    }

    @Override
    void attach() {
        Locator locator = holder -> {
            holder.setBounds(node.map(shown -> rectangle(shown.bounds())).orElseGet(part.getFigure()::getBounds));
            setBounds(holder.getBounds());
        };
        decoration = target.call("addDecoration", this, locator, false);
        // A layer that is enabled takes the clicks around a state, where transitions end.
        decoration.as(IFigure.class).getParent().setEnabled(false);
    }

    @Override
    void detach() {
        target.call("removeDecoration", decoration);
    }

    @Override
    void hideOriginal() {
        List<?> shapes =
                Foreign.of(part).call("getMainFigure").as(IFigure.class).getChildren();
        shapes.forEach(shape -> ((IFigure) shape).setVisible(false));
    }

    @Override
    Optional<Object> take(Scene scene) {
        node = scene.node(view.key()).filter(state -> view.role() == Views.Role.STATE);
        return node.map(shown ->
                List.of(shown.box(), shown.state().spec(), shown.state().isDeclared(), shown.startsUnasked()));
    }

    @Override
    void paint(Painter painter, Set<Mark> marks, boolean legible) {
        node.ifPresent(shown -> painter.paint(shown, marks));
    }
}
