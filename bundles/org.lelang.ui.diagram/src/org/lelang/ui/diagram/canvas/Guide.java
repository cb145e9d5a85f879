package org.lelang.ui.diagram.canvas;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Point;
import org.lelang.automata.nest.Expansion;
import org.lelang.automata.scene.Pointed;
import org.lelang.ui.diagram.document.Annotations;
import org.lelang.ui.diagram.document.DiagramDocument;
import org.lelang.ui.workspace.OpenSources;

/** Looks into the picture: expands and collapses states, tells of what the mouse points at, and goes there. */
public final class Guide {
    private static final double REACH = 6;

    private final DiagramViewer viewer;
    private final DiagramDocument document;
    private Optional<Pointed> told = Optional.empty();
    private String comment = "";
    private org.eclipse.draw2d.geometry.@Nullable Point toggled;

    Guide(DiagramViewer viewer, Annotations annotations) {
        this.viewer = viewer;
        document = viewer.document();
        Control canvas = viewer.getControl();
        canvas.addListener(SWT.MouseMove, event -> {
            Optional<Pointed> pointed = at(viewer.camera().toScene(new Point(event.x, event.y)));
            if (!pointed.equals(told)) {
                told = pointed;
                comment = pointed.map(found -> found.tip(source -> OpenSources.index(source.file(), source.text())))
                        .orElse("");
            }
            String problems = pointed.filter(Pointed::isOwn)
                    .map(own -> annotations.problems(own.key()))
                    .orElse("");
            String tip = LegacyActionTools.escapeMnemonics((comment + "\n" + problems).strip());
            if (!tip.equals(Objects.toString(canvas.getToolTipText(), ""))) {
                canvas.setToolTipText(tip);
            }
        });
    }

    /** Expands or collapses the state with a {@link org.lelang.automata.scene.Nest#key}. */
    public void toggle(String key) {
        expand(expansion -> expansion.toggled(key), key);
    }

    public void show(Expansion expansion) {
        expand(any -> expansion, "");
    }

    /** What takes a press on a state's button. */
    Optional<DragTracker> toggler(Request request) {
        if (!(request instanceof LocationRequest located) || document.isBroken()) {
            return Optional.empty();
        }
        Optional<String> key = document.picture().toggleAt(viewer.toScene(located.getLocation()));
        // The picture moves at the first click of a double click, so the second would hit something else.
        boolean second = located.getLocation().equals(toggled);
        toggled = key.isPresent() && !second ? located.getLocation().getCopy() : null;
        if (key.isEmpty() && !second) {
            return Optional.empty();
        }
        return Optional.of(new SimpleDragTracker() {
            private boolean repeated;

            @Override
            protected boolean handleDoubleClick(int button) {
                repeated = true;
                return true;
            }

            @Override
            protected String getCommandName() {
                return RequestConstants.REQ_OPEN;
            }

            @Override
            protected boolean handleButtonUp(int button) {
                key.filter(any -> button == 1 && !repeated).ifPresent(Guide.this::toggle);
                return super.handleButtonUp(button);
            }
        });
    }

    /** Goes to what is at a point of the picture, if that is no element of the module's own automaton. */
    boolean goTo(Point point) {
        Optional<Pointed> foreign = at(point).filter(pointed -> !pointed.isOwn());
        foreign.ifPresent(pointed -> viewer.host().goTo(pointed.place()));
        return foreign.isPresent();
    }

    private Optional<Pointed> at(Point point) {
        return Pointed.in(document.picture(), point, REACH / viewer.camera().zoom());
    }

    private void expand(UnaryOperator<Expansion> change, String key) {
        BusyIndicator.showWhile(viewer.getControl().getDisplay(), () -> document.expand(change));
        viewer.camera()
                .reframe(document.picture()
                        .graphs()
                        .flatMap(graph -> graph.scene().nodes().stream()
                                .filter(node ->
                                        graph.nest().key(node.state().key()).equals(key))
                                .flatMap(node -> node.toggle().map(graph.origin()::plus).stream()))
                        .findFirst());
    }
}
