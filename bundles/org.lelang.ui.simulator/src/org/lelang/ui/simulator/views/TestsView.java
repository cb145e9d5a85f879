package org.lelang.ui.simulator.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.simulation.testing.Coverage;
import org.lelang.simulation.testing.IncidentLog;
import org.lelang.simulation.testing.TestResult;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.show.Places;
import org.lelang.ui.simulator.launch.Launches;
import org.lelang.ui.simulator.launch.Shortcut;
import org.lelang.ui.simulator.session.TestReport;

/** The results of the last tests, and what they never ran. Opening a trace replays it, up to where it differs. */
@SuppressWarnings("NullAway.Init")
public final class TestsView extends SimulatorView {
    private Table table;
    private LocalResourceManager images;
    private Optional<TestReport> shown = Optional.empty();

    @Override
    void create(Composite parent) {
        table = new Table(parent, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        images = new LocalResourceManager(JFaceResources.getResources(), table);
        for (String title : List.of("Place", "Result")) {
            new TableColumn(table, SWT.LEFT).setText(title);
        }
        table.addListener(SWT.DefaultSelection, event -> ((Runnable) event.item.getData()).run());
        addTool("Clear the Results and the Coverage", "clear", () -> simulator.setReport(Optional.empty()));
        fill();
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    @Override
    void refresh() {
        if (!shown.equals(simulator.report())) {
            fill();
        }
    }

    private void open(Location place) {
        Places.open(getSite().getPage(), place);
    }

    private void fill() {
        shown = simulator.report();
        table.removeAll();
        setContentDescription(shown.map(report -> TestResult.summary(report.results()) + "; "
                        + report.coverage().summary())
                .orElse("To run the traces of a folder, choose Run As > LE Tests on it."));
        shown.ifPresent(report -> {
            report.results().stream()
                    .sorted(Comparator.comparing(TestResult::passed))
                    .forEach(this::add);
            report.results().forEach(result -> result.incidents().forEach(entry -> add(result, entry)));
            for (Coverage.Element gap : report.coverage().gaps()) {
                Location place = gap.location();
                add("uncovered", name(place.file(), place.line()), gap.describe(), () -> open(place));
            }
        });
        table.getColumn(0).setWidth(300);
        table.getColumn(1).pack();
    }

    private void add(TestResult result) {
        Optional<Diagnostic> error = result.errors().stream().findFirst();
        String outcome = result.failure().orElse("passed")
                + error.map(first -> ": "
                                + name(first.location().file(), first.location().line()) + ": " + first.message())
                        .orElse("");
        add(
                result.passed() ? "passed" : "failed",
                name(result.trace(), result.line()),
                outcome,
                () -> error.ifPresentOrElse(
                        first -> open(first.location()), () -> LeProjects.filesAt(result.trace()).stream()
                                .findFirst()
                                .ifPresent(trace ->
                                        Shortcut.launch(Launches.SIMULATION, trace, ILaunchManager.RUN_MODE))));
    }

    private void add(TestResult result, IncidentLog.Entry entry) {
        Location place = entry.incident().place();
        add(
                "fault",
                name(place.file(), place.line()),
                entry.incident().kind().spelling() + " under " + FileNames.name(result.trace()) + ": "
                        + entry.message(),
                () -> open(place));
    }

    private void add(String icon, String place, String text, Runnable open) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setImage(images.get(icon(icon)));
        item.setText(new String[] {place, text});
        item.setData(open);
    }

    private static String name(Path file, int line) {
        return FileNames.name(FileNames.folder(file)) + "/" + FileNames.name(file) + (line > 0 ? ":" + line : "");
    }
}
