package org.lelang.circuit.exchange;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.exchange.BlifModel.Word;
import org.lelang.circuit.exchange.BlifNets.Net;

/** What a BLIF file leaves unsaid, and what is taken in its place. */
final class BlifGaps {
    private static final String TRUE = "$true";
    /** With {@code -impltf}, Yosys uses its constants without defining them. */
    private static final Set<String> CONSTANTS = Set.of(TRUE, "$false", "$undef");

    private BlifGaps() {}

    /** The value of a net that nothing drives. */
    static boolean valueOf(Net undriven) {
        return undriven.name.text().equals(TRUE);
    }

    /** Warns of the nets that are read but not driven. Throws if one comes out of a black box: it could be anything. */
    static void checkDriven(SourceText source, Collection<Net> read, Consumer<Diagnostic> warnings) {
        List<Net> undriven = read.stream()
                .filter(net -> !net.driven && !CONSTANTS.contains(net.name.text()))
                .toList();
        for (Net net : undriven) {
            for (Word blackbox : net.model.blackboxes()) {
                throw blackbox.fault(
                        source,
                        Code.UNKNOWN_MODULE,
                        net.model.name().text() + " is a .blackbox, so the file does not say what its output "
                                + net.name.text() + " is; give the model its logic");
            }
        }
        List<Word> names = undriven.stream().map(net -> net.name).distinct().toList();
        if (!names.isEmpty()) {
            warnings.accept(names.get(0)
                    .diagnostic(
                            source,
                            Code.NEVER_EMITTED,
                            "nothing drives "
                                    + Words.list(names.stream().map(Word::text).toList()) + ", so "
                                    + (names.size() == 1 ? "it is" : "they are") + " taken as 0"));
        }
    }

    /** Warns that the design may have had other initial values than those taken. */
    static void checkInitial(SourceText source, BlifNets nets, Consumer<Diagnostic> warnings) {
        nets.flipFlopCells.stream()
                .findFirst()
                .ifPresent(cell -> warnings.accept(cell.diagnostic(
                        source,
                        Code.NO_INITIAL,
                        "Yosys writes no initial value for a flip-flop cell, so each starts at 0;"
                                + " its dffunmap, before write_blif, keeps the design's values")));
    }
}
