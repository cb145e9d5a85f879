package org.lelang.ui.simulator.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.lelang.simulation.run.Simulation;
import org.lelang.ui.simulator.session.Session;

/** The waveforms of the run. A click or a drag shows an instant. */
@SuppressWarnings("NullAway.Init")
public final class TimelineView extends SimulatorView {
    private static final List<Integer> ZOOMS = List.of(2, 4, 8, 14, 22, 32, 48);
    private static final int NAME_MARGIN = 20;
    private static final int MOST_NAME_WIDTH = 260;

    private final RowCache rows = new RowCache(false);
    private Canvas canvas;
    private int zoom = ZOOMS.indexOf(22);
    private int nameWidth;
    private int rowHeight;
    private int shownPosition = -1;
    private boolean dragging;

    @Override
    void create(Composite parent) {
        canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addPaintListener(event -> simulator
                .session()
                .ifPresent(session -> new TimelinePainter(event.gc, canvas, grid(), session.run()).paint(rows.rows())));
        canvas.addListener(SWT.Resize, event -> scroll(true));
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            dragging = event.button == 1 && event.x >= nameWidth;
            point(event);
        });
        canvas.addListener(SWT.MouseMove, this::point);
        canvas.addListener(SWT.MouseUp, event -> dragging = false);
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                zoom(Integer.signum(event.count));
                event.doit = false;
            }
        });
        canvas.addListener(SWT.KeyDown, event -> simulator.session().ifPresent(session -> pressed(event, session)));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addTool("Zoom In", "zoom-in", () -> zoom(1));
        addTool("Zoom Out", "zoom-out", () -> zoom(-1));
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    /** The middle of an instant's column, in the canvas. */
    public int xOf(int instant) {
        return grid().x(instant) + ZOOMS.get(zoom) / 2;
    }

    @Override
    void refresh() {
        if (rows.update(simulator) || rowHeight == 0) {
            GC measure = new GC(canvas);
            rowHeight = measure.getFontMetrics().getHeight() + 3;
            nameWidth = rows.rows().stream()
                    .max(Comparator.comparingInt(row -> row.label().length() + row.depth()))
                    .map(row -> measure.stringExtent(row.label()).x + row.depth() * TimelinePainter.INDENT)
                    .map(widest -> Math.min(MOST_NAME_WIDTH, widest + NAME_MARGIN))
                    .orElse(0);
            measure.dispose();
        }
        int position =
                simulator.session().map(session -> session.run().position()).orElse(0);
        scroll(position != shownPosition);
        shownPosition = position;
    }

    private TimelinePainter.Grid grid() {
        return new TimelinePainter.Grid(
                nameWidth,
                ZOOMS.get(zoom),
                rowHeight,
                canvas.getHorizontalBar().getSelection(),
                canvas.getVerticalBar().getSelection());
    }

    /** Fits the scroll bars to the run. Column 0 is the start, before the first instant. */
    private void scroll(boolean toPosition) {
        Optional<Simulation> run = simulator.session().map(Session::run);
        Rectangle area = canvas.getClientArea();
        int columns = Math.max(1, (area.width - nameWidth) / ZOOMS.get(zoom));
        int first = canvas.getHorizontalBar().getSelection();
        int position = run.map(Simulation::position).orElse(0);
        if (toPosition && (position < first || position >= first + columns)) {
            boolean near = position >= first - 1 && position <= first + columns;
            first = !near ? position - columns / 2 : position < first ? position : position - columns + 1;
        }
        fit(
                canvas.getHorizontalBar(),
                first,
                columns,
                run.map(Simulation::length).orElse(0) + 1);
        ScrollBar vertical = canvas.getVerticalBar();
        fit(
                vertical,
                vertical.getSelection(),
                Math.max(1, area.height / Math.max(1, rowHeight) - 1),
                rows.rows().size());
        canvas.redraw();
    }

    private static void fit(ScrollBar bar, int first, int visible, int all) {
        bar.setValues(Math.max(0, Math.min(first, all - visible)), 0, Math.max(all, visible), visible, 1, visible);
    }

    private void zoom(int steps) {
        zoom = Math.max(0, Math.min(ZOOMS.size() - 1, zoom + steps));
        scroll(true);
    }

    private void point(Event event) {
        int instant = grid().instantAt(event.x);
        simulator
                .session()
                .filter(session -> dragging && (instant != session.run().position() || session.isPlaying()))
                .ifPresent(session -> session.goTo(instant));
    }

    private void pressed(Event event, Session session) {
        int position = session.run().position();
        int page = canvas.getHorizontalBar().getThumb();
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> session.goTo(position - 1);
            case SWT.ARROW_RIGHT -> session.goTo(position + 1);
            case SWT.PAGE_UP -> session.goTo(position - page);
            case SWT.PAGE_DOWN -> session.goTo(position + page);
            case SWT.HOME -> session.goTo(0);
            case SWT.END -> session.goTo(session.run().length());
            case SWT.CR, SWT.KEYPAD_CR -> session.step();
            default -> {
                if (event.character == '+' || event.character == '-') {
                    zoom(event.character == '+' ? 1 : -1);
                }
            }
        }
    }
}
