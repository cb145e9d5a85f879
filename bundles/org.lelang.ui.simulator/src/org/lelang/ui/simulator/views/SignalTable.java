package org.lelang.ui.simulator.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Difference;
import org.lelang.simulation.run.OutputsGiven;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Brief;
import org.lelang.simulation.view.ControlView;
import org.lelang.simulation.view.Row;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;

/** The table of the Signals view. It is virtual, as a program may have 100,000 signals. */
final class SignalTable {
    private static final int NAME = 0;
    private static final int NOW = 1;
    private static final int WANTED = 2;
    private static final int NEXT = 3;
    private static final int HOLD = 4;
    private static final int UNKNOWN = 5;
    private static final int KEY = 6;
    private static final String KEYS = "1234567890";
    private static final int WANTED_WIDTH = 76;
    private static final int LEAST_NAME_WIDTH = 124;
    private static final int LAMP_WIDTH = 58;
    private static final int VALUE_WIDTH = 92;

    private final Simulator simulator;
    private final Table table;
    private final RowCache rows = new RowCache(true);
    /** The width that each column was last given. GTK reports 0 for some until it has laid the table out again. */
    private final int[] widths = new int[KEY + 1];

    private Reaction preview = point -> Xi.BOTTOM;
    /** The outputs that a trace expects in the instant shown, or that it had before an edit. */
    private Optional<OutputsGiven> wanted = Optional.empty();

    SignalTable(Composite parent, Simulator simulator) {
        this.simulator = simulator;
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        column("Signal", 130, "A click on an instance pins it in the editors");
        column("Now", LAMP_WIDTH, "The instant shown, with the states, variables and counts as it leaves them");
        column("", 0, "");
        column("Next", LAMP_WIDTH, "The inputs of the next instant, and what they decide (Space)");
        column("Hold", 46, "Gives the input in every instant (H)");
        column("⊥", 30, "Leaves the input unknown, to see what is decided without it (U)");
        column("Key", 36, "The key that gives the input");
        table.addListener(SWT.SetData, event -> simulator
                .session()
                .filter(any -> event.index < rows.rows().size())
                .ifPresent(session -> fill((TableItem) event.item, event.index, session)));
        table.addListener(SWT.MouseDown, this::clicked);
        table.addListener(SWT.MouseMove, this::pointed);
        table.addListener(SWT.KeyDown, event -> simulator.session().ifPresent(session -> pressed(event, session)));
        table.addListener(SWT.Resize, event -> fitNames());
    }

    Table control() {
        return table;
    }

    void refresh() {
        Optional<Simulation> run = simulator.session().map(Session::run);
        run.ifPresent(shown -> preview = shown.preview());
        int position = run.map(Simulation::position).orElse(0);
        Optional<OutputsGiven> expected = run.flatMap(shown -> shown.findings().expected(position));
        Optional<OutputsGiven> before = run.flatMap(shown -> shown.findings().change())
                .filter(change -> change.instant() == position)
                .map(Difference::wanted);
        wanted = expected.or(() -> before);
        boolean compares = wanted.isPresent()
                || run.filter(shown -> shown.findings().hasExpectations()).isPresent();
        table.getColumn(WANTED).setText(expected.isEmpty() && before.isPresent() ? "Before" : "Expected");
        if (compares != table.getColumn(WANTED).getResizable()) {
            table.getColumn(WANTED).setResizable(compares);
            resize(WANTED, compares ? WANTED_WIDTH : 0);
            fitNames();
        }
        if (rows.update(simulator)) {
            // Emptied at once, a virtual table on GTK keeps an item of a row that is gone. Restyling it is a crash.
            table.setItemCount(Math.max(1, rows.rows().size()));
            if (rows.rows().isEmpty()) {
                table.remove(0);
            }
            boolean lampsOnly = rows.rows().stream()
                    .flatMap(row -> row.tracks().stream())
                    .allMatch(Track.OfStatus.class::isInstance);
            for (int column : List.of(NOW, WANTED, NEXT)) {
                // Lamps must stand in line, whatever follows them.
                table.getColumn(column).setAlignment(lampsOnly ? SWT.CENTER : SWT.LEFT);
                if (column != WANTED) {
                    resize(column, lampsOnly ? LAMP_WIDTH : VALUE_WIDTH);
                }
            }
            fitNames();
        }
        table.clearAll();
    }

    private void column(String title, int width, String tip) {
        TableColumn column = new TableColumn(table, table.getColumnCount() == NAME ? SWT.LEFT : SWT.CENTER);
        column.setText(title);
        resize(table.indexOf(column), width);
        column.setResizable(width > 0);
        column.setToolTipText(tip);
    }

    private void resize(int column, int width) {
        widths[column] = width;
        table.getColumn(column).setWidth(width);
    }

    private void fitNames() {
        int others = Arrays.stream(widths, NOW, KEY).sum();
        table.getColumn(NAME).setWidth(Math.max(LEAST_NAME_WIDTH, table.getClientArea().width - others - 42));
    }

    private void fill(TableItem item, int index, Session session) {
        Row row = rows.rows().get(index);
        item.setText(NAME, "  ".repeat(row.depth()) + row.label());
        if (row instanceof Row.OfSignal line) {
            fillSignal(item, line, session.run());
            int key = index - 1;
            if (input(row).isPresent() && key < KEYS.length()) {
                item.setText(KEY, KEYS.substring(key, key + 1));
                item.setForeground(KEY, Accents.FAINT);
            }
            return;
        }
        if (!row.tracks().isEmpty()) {
            item.setFont(NAME, JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
            item.setText(
                    NOW, session.run().current().map(row::text).map(Brief::of).orElse(""));
            item.setText(NEXT, Brief.of(row.text(preview)));
            item.setForeground(NEXT, item.getText(NEXT).equals(item.getText(NOW)) ? Accents.FAINT : null);
            return;
        }
        item.setFont(NAME, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        item.setBackground(Accents.tint(Accents.FAINT, 12, table));
        if (row instanceof Row.OfInstance instance) {
            ControlView snapshot = session.snapshot();
            boolean active = snapshot.isActive(instance.scope());
            item.setText(NOW, !active ? "" : snapshot.isShown(instance.scope()) ? "shown" : "active");
            item.setText(NEXT, session.pinned().equals(Optional.of(instance.scope())) ? "pinned" : "");
            item.setForeground(NAME, active ? null : Accents.FAINT);
        }
    }

    private void fillSignal(TableItem item, Row.OfSignal row, Simulation run) {
        Watch signal = row.signal();
        Optional<Reaction> now = run.current();
        now.ifPresent(reaction -> lamp(item, NOW, reaction.of(signal), row.text(reaction)));
        if (signal.kind() == Watch.Kind.INPUT) {
            Xi next = run.next().status(signal.index());
            lamp(item, NEXT, next, next.def() && !run.isStuck() ? row.text(preview) : Row.text(next, Optional.empty()));
            item.setText(HOLD, run.next().isHeld(signal.index()) ? "☑" : "☐");
            item.setText(UNKNOWN, next.def() ? "☐" : "☑");
            return;
        }
        lamp(item, NEXT, preview.of(signal), row.text(preview));
        wanted.filter(any -> signal.kind() == Watch.Kind.OUTPUT).ifPresent(outputs -> {
            lamp(item, WANTED, outputs.status(signal), Row.text(outputs.status(signal), outputs.value(signal)));
            if (now.filter(reaction -> outputs.agrees(signal, reaction.of(signal), reaction.valueOf(signal)))
                    .isEmpty()) {
                IntStream.of(NAME, NOW, WANTED)
                        .forEach(column -> item.setBackground(column, Accents.tint(Accents.FAULT, 25, table)));
            }
        });
    }

    private void lamp(TableItem item, int column, Xi status, String text) {
        item.setText(column, Brief.of(text));
        item.setForeground(column, status.def() ? status.val() ? Accents.PRESENT : Accents.FAINT : Accents.CHANGE);
        if (status == Xi.PRESENT) {
            item.setBackground(column, Accents.tint(Accents.PRESENT, column == NEXT ? 10 : 22, table));
        }
    }

    /** A cell may hold a number that is rounded, or a name that is cut off. */
    private void pointed(Event event) {
        String exact = Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                .map(item -> rows.rows().get(table.indexOf(item)))
                .filter(row -> !row.tracks().stream().allMatch(Track.OfStatus.class::isInstance))
                .flatMap(row -> simulator
                        .session()
                        .map(session -> row.label() + "\nNow: "
                                + session.run().current().map(row::text).orElse("") + "\nNext: " + row.text(preview)))
                .orElse(null);
        if (!Objects.equals(exact, table.getToolTipText())) {
            table.setToolTipText(exact);
        }
    }

    private void clicked(Event event) {
        TableItem item = event.button == 1 ? table.getItem(new Point(event.x, event.y)) : null;
        if (item != null) {
            int column = IntStream.of(HOLD, UNKNOWN)
                    .filter(each -> item.getBounds(each).contains(event.x, event.y))
                    .findFirst()
                    .orElse(NEXT);
            simulator.session().ifPresent(session -> toggle(table.indexOf(item), column, session));
            // A selected row would hide the colour of its lamps.
            table.getDisplay().asyncExec(() -> {
                if (!table.isDisposed()) {
                    table.deselectAll();
                }
            });
        }
    }

    private void pressed(Event event, Session session) {
        if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
            return;
        }
        int selected = table.getSelectionIndex();
        int keyed = KEYS.indexOf(event.character) + 1;
        switch (Character.toLowerCase(event.character)) {
            case SWT.CR -> session.step();
            case SWT.BS -> session.goTo(session.run().position() - 1);
            case ' ' -> toggle(selected, NEXT, session);
            case 'h' -> toggle(selected, HOLD, session);
            case 'u' -> toggle(selected, UNKNOWN, session);
            default -> {
                if (keyed == 0
                        || keyed >= rows.rows().size()
                        || input(rows.rows().get(keyed)).isEmpty()) {
                    return;
                }
                toggle(keyed, NEXT, session);
            }
        }
        event.doit = false;
    }

    private void toggle(int index, int column, Session session) {
        if (index < 0) {
            return;
        }
        Row row = rows.rows().get(index);
        if (row instanceof Row.OfInstance instance) {
            session.togglePin(instance.scope());
        }
        input(row)
                .ifPresent(input -> session.choose(next -> {
                    switch (column) {
                        case HOLD -> next.toggleHeld(input);
                        case UNKNOWN -> next.toggleUnknown(input);
                        default -> next.toggle(input);
                    }
                }));
    }

    private static OptionalInt input(Row row) {
        return row instanceof Row.OfSignal line && line.signal().kind() == Watch.Kind.INPUT
                ? OptionalInt.of(line.signal().index())
                : OptionalInt.empty();
    }
}
