package org.lelang.ui.diagram.canvas;

import java.util.List;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.lelang.automata.chart.Element;

/** The part that holds all others.  */
@SuppressWarnings("unchecked") // It inherits GEF 3.2's getAdapter, which is older than generics.
final class ChartPart extends AbstractGraphicalEditPart {
    static final int MARGIN = 24;

    private final DiagramViewer viewer;

    ChartPart(DiagramViewer viewer) {
        this.viewer = viewer;
        setModel(viewer.document());
    }

    @Override
    protected IFigure createFigure() {
        FreeformLayer layer = new FreeformLayer() {
            @Override
            public Rectangle getFreeformExtent() {
                return super.getFreeformExtent()
                        .getUnion(ElementPart.rectangle(viewer.camera().paper()))
                        .getUnion(ElementPart.rectangle(
                                viewer.document().picture().bounds().grown(MARGIN)));
            }
        };
        viewer.camera().onNewPaper(layer::fireExtentChanged);
        layer.setBorder(new MarginBorder(MARGIN));
        return layer;
    }

    /** The keys of the elements. */
    @Override
    protected List<String> getModelChildren() {
        return viewer.document().scene().stream()
                .flatMap(scene -> scene.chart().elements().stream())
                .map(Element::key)
                .toList();
    }

    @Override
    protected EditPart createChild(Object key) {
        return new ElementPart(viewer, (String) key);
    }

    @Override
    protected void createEditPolicies() {}
}
