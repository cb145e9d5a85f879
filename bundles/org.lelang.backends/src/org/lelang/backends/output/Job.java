package org.lelang.backends.output;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.circuit.bits.Blaster;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalized;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.ranges.RangeAnalysis;

/**
 * A module to generate code for.
 *
 * @param source what the circuit was made from, unless it was read or built as a circuit
 */
public record Job(Circuit circuit, Optional<ResolvedModule> source, CodeOptions options) {
    /** Whether a signal or a wire is a real. */
    public static boolean hasReals(Circuit circuit) {
        ModuleInterface signals = circuit.signals();
        return IntStream.range(0, circuit.size())
                        .anyMatch(wire -> circuit.type(Literal.of(wire)).isReal())
                || IntStream.range(0, signals.signalCount()).anyMatch(signal -> signals.valued(signal)
                        .filter(valued -> valued.type().isReal())
                        .isPresent());
    }

    /** The module's name in LE, which its files have too. */
    public String name() {
        return circuit.signals().name();
    }

    /** Where to report that the module as a whole is past a limit of the target. */
    public Location site() {
        return source.map(module -> module.locate(0)).orElseGet(() -> Location.startOf(Path.of(name())));
    }

    /** For a target that reports faults: it keeps those that ranges do not rule out. No target judges contracts. */
    public Job withoutContracts() {
        Circuit faulting =
                keeping(check -> !check.incident().kind().isContract()).circuit();
        return new Job(RangeAnalysis.withoutImpossibleFaults(faulting), source, options);
    }

    /** The circuit for a target that has only gates. Throws a {@link DiagnosticException} at a real. */
    public Circuit bits(String target) {
        Job answering = withoutChecks();
        answering.refuseReals(target);
        return answering.circuit.hasWords() || !circuit.signals().isPure()
                ? Optimiser.optimise(Blaster.blast(answering.circuit, site()))
                : answering.circuit;
    }

    public Job withoutChecks() {
        return keeping(check -> false);
    }

    /** Throws a {@link DiagnosticException} at a real, if there is one. */
    public void refuseReals(String target) {
        refuse(
                (any, literal) -> any.type(literal).isReal(),
                ValueType::isReal,
                target + " cannot compute with the type real as LE does; scale the value to an integer range, or"
                        + " compile to C or Java");
    }

    /**
     * Throws a {@link DiagnosticException} if a target cannot take the type of a signal or the word gate behind a
     * literal. It names the first such place in the source.
     */
    public void refuse(BiPredicate<Circuit, Integer> gates, Predicate<ValueType> types, String message) {
        ModuleInterface signals = circuit.signals();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            if (signals.valued(signal).map(Valued::type).filter(types).isPresent()) {
                int declared = signal;
                Location place = source.map(module -> Linker.link(module).declaration(declared))
                        .orElseGet(this::site);
                throw new DiagnosticException(Code.LIMIT, place, message);
            }
        }
        if (IntStream.range(circuit.firstGate(), circuit.size())
                .anyMatch(wire -> circuit.isWordGate(wire) && gates.test(circuit, Literal.of(wire)))) {
            throw new DiagnosticException(
                    Code.LIMIT, source.flatMap(module -> first(module, gates)).orElseGet(this::site), message);
        }
    }

    private static Optional<Location> first(ResolvedModule module, BiPredicate<Circuit, Integer> gates) {
        Program program = Linker.link(module);
        Finalized closed = Finalizer.close(program, StateEncoding.BINARY);
        return IntStream.range(0, program.netlist().size())
                .filter(wire -> closed.circuit().isWordGate(Literal.wire(closed.literalOfWire()[wire]))
                        && gates.test(closed.circuit(), closed.literalOfWire()[wire]))
                .boxed()
                .min(Comparator.comparingInt(wire -> closed.literalOfWire()[wire]))
                .map(program::locate);
    }

    private Job keeping(Predicate<Check> wanted) {
        List<Check> kept = circuit.checks().stream().filter(wanted).toList();
        return kept.size() == circuit.checks().size()
                ? this
                : new Job(Optimiser.optimise(circuit.withChecks(kept)), source, options);
    }
}
