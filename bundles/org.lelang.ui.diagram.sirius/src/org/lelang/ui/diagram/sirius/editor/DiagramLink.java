package org.lelang.ui.diagram.sirius.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.scene.Scene;
import org.lelang.base.Location;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.diagram.document.ChartMarks;
import org.lelang.ui.diagram.document.Editable;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.notation.Placer;
import org.lelang.ui.diagram.sirius.notation.Views;
import org.lelang.ui.editor.SourcePicture;
import org.lelang.ui.workspace.OpenSources;

/** One open Sirius editor on an automaton: its pointer, its selection, and the marks on its figures. */
public final class DiagramLink implements Editable, SourcePicture {
    private static final String KEY = DiagramLink.class.getName();
    private static final int MARGIN = 20;

    private final SourceLink link;
    private final IEditorPart editor;
    private final GraphicalViewer viewer;
    private final LiveMarks marks;
    private EObject diagram;
    private Optional<Point> pointer = Optional.empty();
    private Runnable observer = () -> {};

    DiagramLink(SourceLink link, IEditorPart editor, EObject diagram) {
        this.link = link;
        this.editor = editor;
        this.diagram = diagram;
        viewer = editor.getAdapter(GraphicalViewer.class);
        viewer.setProperty(KEY, this);
        viewer.getControl().addListener(SWT.MouseDown, this::clicked);
        LabelField.watch((Composite) viewer.getControl(), this);
        marks = new LiveMarks(link.path(), viewer.getControl(), this::chart, this::repaint);
    }

    /** Absent for a viewer that only exports a picture. */
    public static Optional<DiagramLink> of(@Nullable EditPartViewer viewer) {
        return Optional.ofNullable(viewer).map(present -> (DiagramLink) present.getProperty(KEY));
    }

    EObject diagram() {
        return diagram;
    }

    public Optional<AutomatonModel> automaton() {
        return Views.automaton(diagram);
    }

    IWorkbenchPage page() {
        return editor.getSite().getPage();
    }

    Optional<Point> pointer() {
        return pointer;
    }

    public ChartMarks marks() {
        return marks.get();
    }

    /** One listener is told after each transaction. */
    void observe(Runnable listener) {
        observer = listener;
    }

    void activated() {
        link.activated(this);
    }

    /** Turns to the GMF diagram that the editor has now. */
    void followInput() {
        if (viewer.getProperty(KEY) != null
                && viewer.getContents().getModel() instanceof EObject now
                && now != diagram) {
            diagram = now;
            link.settle(this);
        }
    }

    void place() {
        Placer.place(diagram, automaton().flatMap(AutomatonModel::scene));
        SiriusSession.forgoLayout(diagram);
    }

    void update() {
        marks.update();
        repaint();
        observer.run();
    }

    /** Scrolls to the top left corner of the drawing, which need not be near the origin. */
    void scrollHome() {
        scene().map(Scene::bounds).ifPresent(all -> {
            viewer.flush();
            ((FigureCanvas) viewer.getControl()).scrollTo((int) all.x() - MARGIN, (int) all.y() - MARGIN);
        });
    }

    void editLabel(String key) {
        if (viewer.getProperty(KEY) == null) {
            return;
        }
        selectKeys(List.of(key));
        viewer.flush();
        parts(List.of(key)).forEach(part -> part.performRequest(new Request(RequestConstants.REQ_DIRECT_EDIT)));
    }

    void close() {
        dispose();
        page().closeEditor(editor, false);
    }

    void dispose() {
        if (viewer.getProperty(KEY) != null) {
            viewer.setProperty(KEY, null);
            marks.dispose();
            link.remove(this);
        }
    }

    public List<String> selectedKeys() {
        List<?> selected = viewer.getSelectedEditParts();
        return selected.stream()
                .flatMap(part -> Ornament.view(part).stream())
                .map(Views.View::key)
                .distinct()
                .toList();
    }

    void selectKeys(List<String> keys) {
        if (!keys.equals(selectedKeys())) {
            viewer.setSelection(new StructuredSelection(parts(keys)));
        }
    }

    @Override
    public boolean reveal(Location place) {
        Optional<Chart> chart = chart().filter(shown -> {
            Location module = shown.file().locate(shown.module());
            return place.file().equals(link.path()) && place.offset() >= module.offset() && place.end() <= module.end();
        });
        chart.ifPresent(shown -> parts(shown.elementsIn(place.offset(), place.length()).stream()
                        .map(Element::key)
                        .limit(1)
                        .toList())
                .forEach(viewer::reveal));
        return chart.isPresent();
    }

    @Override
    public Optional<Scene> scene() {
        return automaton().flatMap(AutomatonModel::scene);
    }

    @Override
    public boolean isBroken() {
        return automaton().flatMap(AutomatonModel::problem).isPresent();
    }

    @Override
    public Snapshot files(String ownText) {
        return OpenSources.snapshot(link.path(), ownText);
    }

    /** The gesture is worked out first, so that one that is refused leaves no step to undo. */
    @Override
    public Change perform(Function<Scene, Change> gesture) {
        AutomatonModel automaton = automaton()
                .filter(present -> viewer.getProperty(KEY) != null)
                .orElseThrow(() -> new GestureRefusal("The diagram is closed."));
        Change change = automaton.prepare(gesture);
        link.session().execute("Set Property", () -> {
            automaton.apply(change);
            link.session().refresh(diagram);
        });
        return change;
    }

    private Optional<Chart> chart() {
        return automaton().filter(automaton -> !isBroken()).flatMap(AutomatonModel::chart);
    }

    private List<EditPart> parts(List<String> keys) {
        return Views.in(diagram).stream()
                .filter(view -> view.role() == Views.Role.STATE || view.role() == Views.Role.TRANSITION)
                .filter(view -> keys.contains(view.key()))
                .flatMap(view -> Stream.ofNullable(
                        (EditPart) viewer.getEditPartRegistry().get(view.notation())))
                .toList();
    }

    private void repaint() {
        Ornament.all(viewer).forEach(Ornament::update);
    }

    private void clicked(Event click) {
        org.eclipse.draw2d.geometry.Point at = new org.eclipse.draw2d.geometry.Point(click.x, click.y);
        ((GraphicalEditPart) viewer.getContents()).getContentPane().translateToRelative(at);
        pointer = Optional.of(new Point(at.x, at.y));
    }
}
