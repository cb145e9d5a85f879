package org.lelang.ui.diagram.canvas;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.tools.PanningSelectionTool;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Lighting;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.scene.Scene;
import org.lelang.base.Location;
import org.lelang.ui.diagram.document.Annotations;
import org.lelang.ui.diagram.document.DiagramDocument;

/** The GEF viewer of a diagram. Its selection is told in the keys of elements, and its points in the scene's pixels. */
public final class DiagramViewer extends ScrollingGraphicalViewer {
    /** What the viewer asks of the page around it. */
    public interface Host {
        /** Starts editing the label of an element. */
        void edit(String key);

        /** Answers a double click on an element. */
        void open(String key);

        /** Answers a double click on anything else of the picture. */
        void goTo(Location place);

        void refused(GestureRefusal refusal);

        void took(Implement implement);
    }

    private final DiagramDocument document;
    private final Annotations annotations;
    private final Host host;
    private final Camera camera;
    private final Stage stage;
    private final Guide guide;

    public DiagramViewer(Composite parent, DiagramDocument document, Annotations annotations, Host host) {
        this.document = document;
        this.annotations = annotations;
        this.host = host;
        createControl(parent);
        stage = new Stage(this);
        RootPart root = new RootPart();
        setRootEditPart(root);
        camera = new Camera(getFigureCanvas(), root.getZoomManager(), document);
        setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), (MouseWheelHandler) (event, viewer) -> {
            camera.zoomAround(new Point(event.x, event.y), event.count > 0);
            event.doit = false;
        });
        EditDomain domain = new EditDomain() {
            @Override
            public void loadDefaultTool() {
                super.loadDefaultTool();
                host.took(Implement.SELECT);
            }
        };
        domain.setDefaultTool(new PanningSelectionTool());
        domain.addViewer(this);
        domain.loadDefaultTool();
        setContents(new ChartPart(this));
        document.addListener(this::drawn);

        guide = new Guide(this, annotations);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    public DiagramDocument document() {
        return document;
    }

    /** The theme follows the text editor's background, and is grey while the text has a syntax error. */
    public Theme theme() {
        RGB background =
                document.text().viewer().getTextWidget().getBackground().getRGB();
        Theme theme = background.getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
        return document.isBroken() ? theme.greyed() : theme;
    }

    public Set<Mark> marks(String key) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        marks.addAll(annotations.marks(key));
        if (getEditPartRegistry().get(key) instanceof ElementPart part
                && part.getSelected() != EditPart.SELECTED_NONE) {
            marks.add(Mark.SELECTED);
        }
        return marks;
    }

    /** The one selected last comes last. */
    public List<String> selectedKeys() {
        List<?> parts = getSelectedEditParts();
        return parts.stream()
                .filter(ElementPart.class::isInstance)
                .map(part -> ((ElementPart) part).key())
                .toList();
    }

    public List<Element> selectedElements() {
        return document.scene().stream()
                .flatMap(scene -> selectedKeys().stream().flatMap(key -> scene.chart().element(key).stream()))
                .toList();
    }

    public void selectKeys(Collection<String> keys) {
        Map<?, ?> parts = getEditPartRegistry();
        setSelection(new StructuredSelection(
                keys.stream().map(parts::get).filter(Objects::nonNull).toList()));
    }

    /** Makes the selection that of a menu opened at a point of the screen, whatever the tool: on the paper, none. */
    public void aimAt(int x, int y) {
        var onCanvas = getControl().toControl(x, y);
        if (!(findObjectAt(new org.eclipse.draw2d.geometry.Point(onCanvas.x, onCanvas.y))
                instanceof ElementPart part)) {
            deselectAll();
        } else if (part.getSelected() == EditPart.SELECTED_NONE) {
            select(part);
        }
    }

    public void take(Implement implement) {
        getEditDomain().setActiveTool(implement.tool(this));
        host.took(implement);
    }

    /** Makes a gesture, or tells the user why it cannot be made. */
    public Optional<Change> attempt(Function<Scene, Change> gesture) {
        return attemptChange(() -> document.perform(gesture));
    }

    public void arrange() {
        attemptChange(() -> {
                    requireCollapsed();
                    return document.arrange();
                })
                .ifPresent(change -> camera.fit());
    }

    /** Adds a state, and lets the user name it. */
    public void addState(boolean isFinal, Optional<Point> at) {
        attemptChange(() -> document.addState(isFinal, at))
                .ifPresent(change -> host.edit(change.touched().get(0)));
    }

    /** Adds a transition, and lets the user label it unless it is an initial one. */
    public void connect(String source, String target, List<Point> points) {
        attempt(scene -> new Gestures(scene)
                        .connect(source, target, document.picture().isNested() ? List.of() : points))
                .filter(change -> !source.isEmpty())
                .ifPresent(change -> host.edit(change.touched().get(0)));
    }

    /** Refuses a gesture that would write a place of the expanded picture into the text. */
    public void requireCollapsed() {
        if (document.picture().isNested() && document.scene().isPresent()) {
            throw new GestureRefusal(
                    "While a state is expanded, the layout is automatic. Collapse All (Shift+C) to move things.");
        }
    }

    public Guide guide() {
        return guide;
    }

    public Lighting lighting() {
        return annotations.lighting();
    }

    public Camera camera() {
        return camera;
    }

    /** GEF would scroll to the corner of a long transition whenever one is clicked. */
    @Override
    public void reveal(EditPart part) {}

    Point toScene(org.eclipse.draw2d.geometry.Point onCanvas) {
        return camera.toScene(new Point(onCanvas.x, onCanvas.y));
    }

    Point snap(Point point) {
        return document.scene()
                .map(scene -> scene.snap(point, Set.of()))
                .orElse(point.times(1 / Scene.GRID).rounded().times(Scene.GRID));
    }

    public Host host() {
        return host;
    }

    Stage stage() {
        return stage;
    }

    private Optional<Change> attemptChange(Supplier<Change> change) {
        try {
            Change made = change.get();
            if (made.touched().size() == 1) {
                selectKeys(made.touched());
            }
            return Optional.of(made);
        } catch (GestureRefusal refusal) {
            host.refused(refusal);
            return Optional.empty();
        }
    }

    private void drawn(List<String> touched) {
        getContents().refresh();
        List<?> parts = getContents().getChildren();
        parts.forEach(part -> ((EditPart) part).refresh());
        getControl().redraw();
        camera.follow(!touched.isEmpty());
    }
}
