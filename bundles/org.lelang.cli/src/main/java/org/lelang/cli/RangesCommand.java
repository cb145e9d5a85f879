package org.lelang.cli;

import java.nio.file.Path;
import java.util.List;
import org.lelang.circuit.value.Incident;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.proof.RangeReport;
import org.lelang.verify.ranges.RangeAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le ranges}. */
@Command(
        name = "ranges",
        description = "Lists a range for each integer signal and variable, and the faults that those do not rule out.",
        footer = "%nExample:%n  le ranges examples/library/RateLimiter.le")
final class RangesCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Option(names = "--reals", description = "Lists the reals too.")
    boolean reals;

    @Parameters(paramLabel = "FILE", description = "A .le or .lec file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Override
    public Integer call() {
        RangeReport report = RangeReport.of(
                Model.toProve(options.link(file, terminal())),
                RangeAnalysis.THOROUGH,
                terminal().progress());
        report.entries().stream()
                .filter(entry -> reals || entry.type().isInteger())
                .forEach(entry -> terminal().out().println(entry.name() + " : " + entry.text()));
        Reporter reporter = new Reporter(terminal(), List.of(file));
        for (Incident fault : report.faults()) {
            terminal()
                    .out()
                    .println(reporter.place(fault.place()) + ": " + fault.kind().spelling() + " is not ruled out");
        }
        return Exit.FINE;
    }
}
