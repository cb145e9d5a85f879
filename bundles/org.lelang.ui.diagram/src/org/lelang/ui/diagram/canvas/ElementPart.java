package org.lelang.ui.diagram.canvas;

import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.AccessibleEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Coordinates;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Grip;
import org.lelang.automata.scene.Node;
import org.lelang.syntax.print.LeText;

/** A state or a transition. Its model is the element's key, and its figure is what the mouse can hit. */
@SuppressWarnings("unchecked") // It inherits GEF 3.2's getAdapter, which is older than generics.
final class ElementPart extends AbstractGraphicalEditPart {
    /** How near to a curve counts as on it, in pixels of the screen. */
    private static final double REACH = 6;

    private final DiagramViewer viewer;
    private final String key;
    private @Nullable AccessibleEditPart accessible;

    ElementPart(DiagramViewer viewer, String key) {
        this.viewer = viewer;
        this.key = key;
        setModel(key);
    }

    static Rectangle rectangle(Box box) {
        return new Rectangle(
                (int) Math.floor(box.x()), (int) Math.floor(box.y()), (int) box.width(), (int) box.height());
    }

    String key() {
        return key;
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            public boolean containsPoint(int x, int y) {
                return super.containsPoint(x, y) && isAt(new Point(x, y));
            }
        };
    }

    @Override
    protected void refreshVisuals() {
        node().map(Node::bounds).or(() -> edge().map(Edge::bounds)).ifPresent(bounds -> getFigure()
                .setBounds(rectangle(bounds)));
    }

    @Override
    protected void createEditPolicies() {}

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        if (viewer.getControl() != null) {
            viewer.getControl().redraw();
        }
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return viewer.guide().toggler(request).orElseGet(() -> tracker(request));
    }

    private DragTracker tracker(Request request) {
        Optional<Edge> edge = edge();
        if (viewer.document().isBroken() || !(request instanceof LocationRequest located)) {
            return new SelectEditPartTracker(this);
        }
        return edge.isEmpty()
                ? new MoveTracker(viewer, this)
                : new GripTracker(
                        viewer,
                        this,
                        Grip.at(
                                edge.get(),
                                viewer.toScene(located.getLocation()),
                                REACH / viewer.camera().zoom()));
    }

    @Override
    public void performRequest(Request request) {
        if (RequestConstants.REQ_OPEN.equals(request.getType())
                && !(request instanceof LocationRequest located
                        && viewer.guide().goTo(viewer.toScene(located.getLocation())))) {
            viewer.host().open(key);
        }
    }

    @Override
    protected AccessibleEditPart getAccessibleEditPart() {
        if (accessible == null) {
            accessible = new AccessibleGraphicalEditPart() {
                @Override
                public void getName(AccessibleEvent event) {
                    event.result = node().map(node -> "state " + node.state().label())
                            .or(() -> edge().map(edge -> LeText.join(edge.transition()
                                    .spec()
                                    .withGeometry(Coordinates.NONE)
                                    .parts())))
                            .orElse(key);
                }
            };
        }
        return accessible;
    }

    private boolean isAt(Point point) {
        return node().filter(node -> node.box().contains(point)).isPresent()
                || edge().filter(
                                edge -> edge.isAt(point, REACH / viewer.camera().zoom()) && !isHiddenAt(point))
                        .isPresent();
    }

    /** Inside a state the mouse means the state, but for the handles of a selected transition. */
    private boolean isHiddenAt(Point point) {
        return getSelected() == SELECTED_NONE
                && viewer.document()
                        .scene()
                        .flatMap(scene -> scene.nodeAt(point))
                        .isPresent();
    }

    private Optional<Node> node() {
        return viewer.document().scene().flatMap(scene -> scene.node(key));
    }

    private Optional<Edge> edge() {
        return viewer.document().scene().flatMap(scene -> scene.edge(key));
    }
}
