package org.lelang.ide.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Linked;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.proof.RangeReport;
import org.lelang.syntax.names.NameKind;
import org.lelang.verify.ranges.RangeAnalysis;

/** What a hover says of the values of a signal or a variable. */
final class RangeFacts {
    private static final int MOST_WIRES = 200_000;

    private RangeFacts() {}

    /** Adds a sentence for a number of a module that has no error. It takes a build. */
    static Explanation addTo(Explanation found, Snapshot snapshot, Progress progress) {
        List<String> facts = new ArrayList<>(found.facts());
        Referent.of(snapshot, found.word())
                .filter(target -> target.kind().isSignal() || target.kind() == NameKind.VARIABLE)
                .ifPresent(target -> facts.addAll(of(snapshot, target, progress)));
        return new Explanation(found.word(), found.title(), found.comment(), facts);
    }

    private static List<String> of(Snapshot snapshot, Referent target, Progress progress) {
        Location declared = target.declaration();
        Build build = snapshot.build(declared.file(), progress);
        Optional<Linked> module = build.file(declared.file())
                .flatMap(file -> file.module(target.module().name()))
                .flatMap(BuiltModule::linked)
                .filter(linked -> linked.isLegal()
                        && linked.module().linkedWires() <= MOST_WIRES
                        && linked.module().compiled().start().netlist().hasWords());
        try {
            return module.stream()
                    .flatMap(linked ->
                            RangeReport.of(Model.toProve(linked), RangeAnalysis.BRIEF, progress).entries().stream())
                    .filter(entry -> entry.place().file().equals(declared.file())
                            && entry.place().offset() == declared.offset())
                    .reduce((a, b) -> new RangeReport.Entry(
                            a.name(), a.type(), a.place(), a.range().hull(b.range())))
                    .map(entry -> List.of("Computed range, with "
                            + target.module().name() + " as the main module: " + entry.text() + "."))
                    .orElse(List.of());
        } catch (DiagnosticException limit) {
            return List.of();
        }
    }
}
