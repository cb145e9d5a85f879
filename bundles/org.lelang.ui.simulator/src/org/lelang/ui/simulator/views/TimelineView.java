package org.lelang.ui.simulator.views;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.lelang.simulation.run.Column;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Notice;
import org.lelang.simulation.view.Row;
import org.lelang.ui.show.Places;
import org.lelang.ui.simulator.session.Session;

/** The waveforms of the run. A click or a drag shows an instant, and a click on a fault its place too. */
@SuppressWarnings("NullAway.Init")
public final class TimelineView extends SimulatorView {
    private static final int NAME_MARGIN = 20;
    private static final int MOST_NAME_WIDTH = 260;

    private final RowCache rows = new RowCache(false);
    private Canvas canvas;
    private TimelineGrid.Zoom zoom = TimelineGrid.Zoom.USUAL;
    private int nameWidth;
    private int scaleWidth;
    private int lineHeight;
    private int shownPosition = -1;
    private boolean dragging;

    /** What was last drawn. */
    private Optional<TimelineData> drawn = Optional.empty();

    @Override
    void create(Composite parent) {
        canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addPaintListener(event -> run().ifPresent(run -> paint(event.gc, run)));
        canvas.addListener(SWT.Resize, event -> scroll(true));
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            Optional<Column.Trouble> trouble = troubleAt(event).filter(any -> event.button == 1);
            dragging = event.button == 1 && event.x >= nameWidth && trouble.isEmpty();
            trouble.ifPresentOrElse(this::open, () -> point(event));
        });
        canvas.addListener(SWT.MouseMove, event -> {
            point(event);
            explain(troubleAt(event));
        });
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
        addTool("Show the Whole Run", "whole", this::showWhole);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    /** The middle of an instant's column, in the canvas. */
    public int xOf(int instant) {
        return grid().x(zoom.columnOf(instant)) + zoom.width() / 2;
    }

    @Override
    void refresh() {
        if (rows.update(simulator) || lineHeight == 0) {
            GC measure = new GC(canvas);
            lineHeight = measure.getFontMetrics().getHeight() + 3;
            boolean plots = rows.rows().stream().anyMatch(row -> TimelineGrid.lines(row) > 1);
            scaleWidth = plots ? measure.stringExtent("00000000").x : 0;
            nameWidth = rows.rows().stream()
                    .max(Comparator.comparingInt(row -> row.label().length() + row.depth()))
                    .map(row -> measure.stringExtent(row.label()).x + row.depth() * TimelinePainter.INDENT)
                    .map(widest -> Math.min(MOST_NAME_WIDTH, widest + NAME_MARGIN) + scaleWidth)
                    .orElse(0);
            measure.dispose();
            drawn = Optional.empty();
        }
        int position = run().map(Simulation::position).orElse(0);
        if (zoom.span() > 1 && run().filter(run -> run.length() > 0).isEmpty()) {
            zoom = TimelineGrid.Zoom.USUAL;
        }
        scroll(position != shownPosition);
        shownPosition = position;
    }

    private Optional<Simulation> run() {
        return simulator.session().map(Session::run);
    }

    private TimelineGrid grid() {
        boolean mayFault =
                run().filter(run -> !run.model().circuit().checks().isEmpty()).isPresent();
        return new TimelineGrid(
                nameWidth,
                zoom,
                lineHeight,
                (mayFault ? 2 : 1) * lineHeight,
                canvas.getHorizontalBar().getSelection());
    }

    /** What there is no time to read in this frame is drawn in the next ones. */
    private void paint(GC gc, Simulation run) {
        TimelineGrid grid = grid();
        Rectangle area = canvas.getClientArea();
        List<Row> all = rows.rows();
        int from = Math.min(canvas.getVerticalBar().getSelection(), all.size());
        int to = from;
        for (int y = grid.top(); to < all.size() && y < area.height; to++) {
            y += TimelineGrid.lines(all.get(to)) * lineHeight;
        }
        TimelineData data = new TimelineData(run, grid, area.width, all, from, to);
        new TimelinePainter(gc, canvas, grid, data, run).paint(all.subList(from, to), scaleWidth);
        drawn = Optional.of(data);
        if (!data.isWhole()) {
            canvas.getDisplay().asyncExec(() -> {
                if (!canvas.isDisposed()) {
                    canvas.redraw();
                }
            });
        }
    }

    /** Fits the scroll bars to the run. */
    private void scroll(boolean toPosition) {
        int columns = columns(zoom);
        int first = canvas.getHorizontalBar().getSelection();
        int position = zoom.columnOf(run().map(Simulation::position).orElse(0));
        if (toPosition && (position < first || position >= first + columns)) {
            boolean near = position >= first - 1 && position <= first + columns;
            first = !near ? position - columns / 2 : position < first ? position : position - columns + 1;
        }
        fit(canvas.getHorizontalBar(), first, columns, zoom.columnOf(length()) + 1);
        // The thumb stands for the rows of the last page, so that the last row can come into view.
        int room = canvas.getClientArea().height - grid().top();
        int fitting = 0;
        for (int row = rows.rows().size() - 1; row >= 0 && room >= 0; row--) {
            room -= TimelineGrid.lines(rows.rows().get(row)) * lineHeight;
            fitting += room >= 0 ? 1 : 0;
        }
        ScrollBar vertical = canvas.getVerticalBar();
        fit(vertical, vertical.getSelection(), Math.max(1, fitting), rows.rows().size());
        canvas.redraw();
    }

    private int length() {
        return run().map(Simulation::length).orElse(0);
    }

    private int columns(TimelineGrid.Zoom at) {
        return Math.max(1, (canvas.getClientArea().width - nameWidth) / at.width());
    }

    private static void fit(ScrollBar bar, int first, int visible, int all) {
        bar.setValues(Math.max(0, Math.min(first, all - visible)), 0, Math.max(all, visible), visible, 1, visible);
    }

    private boolean showsWhole(TimelineGrid.Zoom at) {
        return at.columnOf(length()) < columns(at);
    }

    /** The instant shown stays where it is in the view. */
    private void zoom(int steps) {
        List<TimelineGrid.Zoom> all = TimelineGrid.Zoom.ALL;
        TimelineGrid.Zoom next = all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(zoom) + steps)));
        if (next.span() <= zoom.span() || !showsWhole(zoom)) {
            int position = run().map(Simulation::position).orElse(0);
            int first = next.columnOf(position) - (xOf(position) - nameWidth) / next.width();
            zoom = next;
            fit(canvas.getHorizontalBar(), first, columns(zoom), zoom.columnOf(length()) + 1);
            scroll(true);
        }
    }

    private void showWhole() {
        List<TimelineGrid.Zoom> all = TimelineGrid.Zoom.ALL;
        zoom = all.stream().filter(this::showsWhole).reduce((far, near) -> near).orElse(all.get(0));
        scroll(true);
    }

    private void point(Event event) {
        int instant = grid().instantAt(event.x);
        simulator
                .session()
                .filter(session -> dragging && (instant != session.run().position() || session.isPlaying()))
                .ifPresent(session -> session.goTo(instant));
    }

    /** A mark may be wider than its column. */
    private Optional<Column.Trouble> troubleAt(Event event) {
        TimelineGrid grid = grid();
        return drawn.filter(any -> event.x >= nameWidth && event.y >= lineHeight && event.y < grid.top())
                .flatMap(data -> IntStream.rangeClosed(0, TimelinePainter.MARK)
                        .flatMap(distance -> IntStream.of(event.x - distance, event.x + distance))
                        .mapToObj(x -> data.trouble(grid.columnAt(x)))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private void explain(Optional<Column.Trouble> pointed) {
        String text = pointed.flatMap(trouble -> run().map(run -> trouble.incidents().stream()
                        .map(incident -> Notice.of(incident, run.number(trouble.instant()))
                                .text())
                        .collect(Collectors.joining("\n"))
                        .replace("&", "&&")))
                .orElse(null);
        if (!Objects.equals(text, canvas.getToolTipText())) {
            canvas.setToolTipText(text);
            canvas.setCursor(text == null ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        }
    }

    /** Of several, it opens the one that the mark stands for: a fault before a contract. */
    private void open(Column.Trouble trouble) {
        simulator.session().ifPresent(session -> session.goTo(trouble.instant()));
        trouble.incidents().stream()
                .min(Comparator.comparing(incident -> incident.kind().isContract()))
                .ifPresent(incident -> Places.open(getSite().getPage(), incident.place()));
    }

    private void pressed(Event event, Session session) {
        int position = session.run().position();
        int page = canvas.getHorizontalBar().getThumb() * zoom.span();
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
