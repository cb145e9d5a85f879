package org.lelang.backends.traceable;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.Equations;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalized;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.ModuleSources;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;

/** A program's circuit as finalization leaves it, with a register for each state, and the source of each wire. */
public final class Provenance {
    /**
     * A place in one instance.
     *
     * @param starting whether it is the logic of the instant in which the instance starts
     */
    record Source(Instance instance, Origin origin, boolean starting) {}

    /** What a wire means to the user, in words that make a name.  */
    record Meaning(int literal, String name, Rank rank) {}

    /** The sorts of meaning. Each has a better claim to a wire than those after it. */
    enum Rank {
        REGISTER,
        VALUE,
        LOCAL,
        AUTOMATON,
        EMISSION,
        OUTPUT,
        RUN,
        STATEMENT
    }

    /** The statements that only join others. */
    private static final Set<String> JOINTS = Set.of("sequence", "parallel", "automaton");

    private static final Pattern TARGET = Pattern.compile("->\\s*(\\w+)");

    private final Program program;
    private final Circuit circuit;
    private final int[] literalOfWire;
    private final Map<Path, SourceText> texts = new HashMap<>();
    private final Map<Integer, Source> sources = new HashMap<>();
    private final Map<Integer, Meaning> meanings = new HashMap<>();

    private Provenance(ResolvedModule main, boolean faults) {
        program = Linker.link(main);
        Finalized closed = Finalizer.close(program, StateEncoding.ONE_HOT);
        circuit = closed.circuit()
                .withChecks(closed.circuit().checks().stream()
                        .filter(check -> faults && !check.incident().kind().isContract())
                        .toList());
        literalOfWire = closed.literalOfWire();
        ModuleSources.of(main.closure()).forEach((file, text) -> texts.put(file, new SourceText(file, text)));
        nameRegisters();
        program.placements().forEach(this::nameWires);
        locateGates();
    }

    /** Takes whether the target reports faults. Throws a {@link DiagnosticException} if the job has no source. */
    public static Provenance of(Job job, boolean faults) {
        return new Provenance(
                job.source()
                        .orElseThrow(() -> new DiagnosticException(
                                Code.LIMIT,
                                job.site(),
                                job.name() + " is a bare circuit, so no code can be traced to it")),
                faults);
    }

    public Circuit circuit() {
        return circuit;
    }

    Program program() {
        return program;
    }

    Source source(int wire) {
        return sources.getOrDefault(wire, whole(program.main()));
    }

    Optional<Meaning> meaning(int wire) {
        return Optional.ofNullable(meanings.get(wire));
    }

    /** Where a signal of the interface is declared. */
    Source declaration(int signal) {
        CompiledModule main = program.main().module().compiled();
        return new Source(program.main(), main.origins().get(main.resume().origins()[Ports.status(signal)]), false);
    }

    /** The line of the source, if that is at hand. */
    Optional<String> line(Path file, int line) {
        return Optional.ofNullable(texts.get(file))
                .filter(text -> line <= text.lineCount())
                .map(text -> text.line(line));
    }

    private static Source whole(Instance instance) {
        return new Source(instance, instance.module().compiled().origins().get(0), false);
    }

    private Optional<Source> sourceOf(int programWire) {
        return program.placementOf(programWire)
                .map(placement -> new Source(
                        placement.instance(), placement.origin(programWire), placement.phase() == Phase.START));
    }

    private void nameRegisters() {
        for (CompiledModule.Register register : program.registers()) {
            Optional<Source> source = sourceOf(register.wire());
            String name = source.map(known -> registerName(known.origin()))
                    .orElse(register.wire() == Program.BOOT ? "first_instant" : "pre");
            claim(register.wire(), name, Rank.REGISTER, source);
        }
        ModuleInterface signals = program.signals();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            if (signals.valued(signal).isPresent()) {
                int value = Program.valueWire(signals, signal);
                Optional<Source> declared = Optional.of(declaration(signal));
                claim(value + Program.LAST, signals.signal(signal) + "_last", Rank.REGISTER, declared);
                claim(value, signals.signal(signal) + "_now", Rank.VALUE, declared);
                if (signal < circuit.inputCount()) {
                    claim(value + Program.SOURCE, signals.signal(signal) + "_fitted", Rank.VALUE, declared);
                }
            }
            if (signal >= circuit.inputCount()) {
                claim(
                        Program.signalWire(signal),
                        signals.signal(signal) + "_emitted",
                        Rank.OUTPUT,
                        Optional.of(declaration(signal)));
            }
        }
        for (CompiledModule.Store store : program.stores()) {
            Optional<Source> source = sourceOf(store.wire());
            source.ifPresent(known -> claim(store.wire(), storeName(known.origin()), Rank.REGISTER, source));
        }
    }

    private static String registerName(Origin origin) {
        return switch (origin.kind()) {
            case STATE -> origin.name();
            case MODULE -> "just_entered";
            default -> origin.name().equals("automaton") ? "halted" : "at_" + origin.name() + "_" + origin.line();
        };
    }

    private static String storeName(Origin origin) {
        return switch (origin.kind()) {
            case VARIABLE -> origin.name();
            case LOCAL -> origin.name() + "_last";
            default -> origin.name().equals("local") ? "last_value_" + origin.line() : "count";
        };
    }

    private void nameWires(Placement placement) {
        Netlist part = placement.part().netlist();
        for (int wire = placement.base(); wire < placement.base() + part.size(); wire++) {
            Origin origin = placement.origin(wire);
            boolean word = part.isWord(wire - placement.base());
            if (origin.kind() == Origin.Kind.LOCAL) {
                claim(wire, origin.name() + (word ? "_value" : ""), Rank.LOCAL, sourceOf(wire));
            } else if (origin.kind() == Origin.Kind.EMIT && !word) {
                claim(wire, "emit_" + origin.name(), Rank.EMISSION, sourceOf(wire));
            }
        }
        ResolvedModule module = placement.instance().module();
        for (Part.Probe probe : placement.part().probes()) {
            Origin origin = module.compiled().origins().get(probe.origin());
            int literal = Literal.map(Literal.shift(probe.literal(), placement.base()), literalOfWire);
            Optional<Source> source =
                    Optional.of(new Source(placement.instance(), origin, placement.phase() == Phase.START));
            if (origin.kind() == Origin.Kind.TRANSITION) {
                String target = Optional.ofNullable(texts.get(module.source()))
                        .flatMap(text -> TARGET.matcher(text.text())
                                .region(origin.offset(), origin.offset() + origin.length())
                                .results()
                                .findFirst())
                        .map(found -> "_to_" + found.group(1))
                        .orElse("_transition");
                claimLiteral(literal, origin.name() + target, Rank.AUTOMATON, source);
            } else if (origin.kind() == Origin.Kind.STATE) {
                claimLiteral(literal, origin.name() + "_reacts", Rank.AUTOMATON, source);
            } else if (origin.kind() == Origin.Kind.RUN) {
                claimLiteral(literal, "run_" + origin.name() + "_starts", Rank.RUN, source);
            } else if (origin.kind() == Origin.Kind.STATEMENT && !JOINTS.contains(origin.name())) {
                claimLiteral(literal, origin.name() + "_" + origin.line() + "_starts", Rank.STATEMENT, source);
            }
        }
    }

    private void claim(int programWire, String name, Rank rank, Optional<Source> source) {
        claimLiteral(literalOfWire[programWire], name, rank, source);
    }

    /** A register takes only a register's name, and a comparison none that stands for its opposite. */
    private void claimLiteral(int literal, String name, Rank rank, Optional<Source> source) {
        int wire = Literal.wire(literal);
        boolean word = circuit.isWordGate(wire);
        boolean register = word ? circuit.wordGate(wire) instanceof WordGate.Register : wire < circuit.firstGate();
        if (register == (rank == Rank.REGISTER)
                && !(word && Literal.isNegated(literal))
                && meaning(wire)
                        .filter(other -> other.rank().compareTo(rank) <= 0)
                        .isEmpty()) {
            meanings.put(wire, new Meaning(literal, name.replaceAll("\\[(\\d+)]", "_$1"), rank));
            source.ifPresent(known -> sources.put(wire, known));
        }
    }

    /** A gate is from the first wire of the program that it stands for; else from its check, or from what reads it. */
    private void locateGates() {
        IntStream order = program.dates().isCyclic()
                ? IntStream.range(0, literalOfWire.length)
                : IntStream.of(program.dates().order());
        order.forEach(wire -> {
            int gate = Literal.wire(literalOfWire[wire]);
            if (gate >= circuit.firstGate() && !sources.containsKey(gate)) {
                sourceOf(wire).ifPresent(source -> sources.put(gate, source));
            }
        });
        circuit.checks().stream()
                .filter(check -> Literal.wire(check.literal()) >= circuit.firstGate())
                .forEach(check -> sources.putIfAbsent(Literal.wire(check.literal()), source(check)));
        for (int wire = circuit.size() - 1; wire >= circuit.firstGate(); wire--) {
            for (int operand : Equations.operands(circuit, wire)) {
                if (Literal.wire(operand) >= circuit.firstGate() && sources.containsKey(wire)) {
                    sources.putIfAbsent(Literal.wire(operand), source(wire));
                }
            }
        }
    }

    Source source(Check check) {
        Origin origin = new Origin(
                Origin.Kind.EXPRESSION,
                check.incident().kind().spelling(),
                check.incident().place());
        return new Source(check.instance().orElse(program.main()), origin, false);
    }
}
