package org.lelang.ui.simulator.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.lelang.simulation.view.Notice;
import org.lelang.ui.show.Places;
import org.lelang.ui.simulator.session.Session;

/** Gives the inputs, shows the signals of the instant and of the next, and says what the run has met. */
@SuppressWarnings("NullAway.Init")
public final class SignalsView extends SimulatorView {
    private static final List<Integer> RATES = List.of(1, 2, 5, 10, 30, 100, 1_000, 10_000, Integer.MAX_VALUE);

    private Label heading;
    private ValuePanel values;
    private SignalTable table;
    private Text seed;
    private Link notices;
    private List<Notice> listed = List.of();

    @Override
    void create(Composite parent) {
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(parent);
        heading = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).applyTo(heading);

        new Label(parent, SWT.NONE).setText("Rate:");
        Combo rate = new Combo(parent, SWT.READ_ONLY);
        RATES.forEach(each ->
                rate.add(each == Integer.MAX_VALUE ? "full speed" : String.format(Locale.ROOT, "%,d / s", each)));
        rate.select(RATES.indexOf(simulator.rate()));
        rate.setToolTipText("Instants a second while playing");
        rate.addListener(SWT.Selection, event -> simulator.setRate(RATES.get(rate.getSelectionIndex())));

        new Label(parent, SWT.NONE).setText("Seed:");
        seed = new Text(parent, SWT.BORDER);
        seed.setToolTipText("The same seed gives the same random inputs");
        seed.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        seed.addModifyListener(event -> {
            boolean number = seed.getText().matches("-?\\d{1,18}");
            seed.setForeground(number ? null : Accents.FAULT);
            simulator.session().filter(any -> number).ifPresent(session -> session.run()
                    .setSeed(Long.parseLong(seed.getText())));
        });

        Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter signals and instances");
        filter.setText(simulator.filter());
        filter.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 4, 1));
        filter.addModifyListener(event -> simulator.setFilter(filter.getText()));

        values = new ValuePanel(
                parent,
                simulator,
                GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).create());
        table = new SignalTable(parent, simulator);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(table.control());

        notices = new Link(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(notices);
        notices.addListener(SWT.Selection, event -> follow(listed.get(Integer.parseInt(event.text))));
        Action follow = new Action("&Follow Control into Other Files", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                simulator.setFollowing(isChecked());
            }
        };
        follow.setChecked(simulator.isFollowing());
        getViewSite().getActionBars().getMenuManager().add(follow);
    }

    @Override
    public void setFocus() {
        table.control().setFocus();
    }

    @Override
    void refresh() {
        Optional<Session> session = simulator.session();
        values.refresh();
        table.refresh();
        String seedText =
                session.map(shown -> Long.toString(shown.run().seed())).orElse("");
        if (!seed.isFocusControl() && !seed.getText().equals(seedText)) {
            seed.setText(seedText);
        }
        List<Notice> all = session.map(Session::notices).orElse(List.of());
        listed = all;
        String text = IntStream.range(0, all.size()).mapToObj(this::markup).collect(Collectors.joining("\n"));
        if (all.isEmpty()) {
            text = session.isEmpty()
                    ? "To simulate a program or a trace, choose Run As > LE Simulation on it."
                    : "Click an input or press its key to give it. Enter steps, and Backspace steps back.";
        }
        if (!text.equals(notices.getText())) {
            notices.setText(text);
            notices.setForeground(all.stream().anyMatch(Notice::isFault) ? Accents.FAULT : null);
            notices.getParent().layout();
        }
        heading.setText(session.map(shown -> shown.title().replace("&", "&&") + ": " + Notice.position(shown.run()))
                .orElse(""));
    }

    private void follow(Notice notice) {
        notice.place().ifPresentOrElse(place -> Places.open(getSite().getPage(), place), () -> simulator
                .session()
                .ifPresent(session -> session.goTo(notice.instant())));
    }

    /** A link has no escape for its own tags. */
    private String markup(int number) {
        Notice notice = listed.get(number);
        return notice.text().replace("&", "&&").replaceAll("<(?=/?[aA])", "‹")
                + (notice.instant() > 0 || notice.place().isPresent() ? " <a href=\"" + number + "\">Show</a>" : "");
    }
}
