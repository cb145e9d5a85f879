package org.lelang.automata.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.SpecReader;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.print.LeText;

/**
 * A signal or a parameter of the module that a state runs, which the state can bind.
 *
 * @param declaration as the callee has it
 * @param bound what the state's renaming gives it, or the empty string
 * @param fallback what it gets with no renaming, in words; empty if it needs one
 * @param candidates the names of the caller that fit
 */
public record Socket(
        NameKind kind, String name, String declaration, String bound, String fallback, List<String> candidates) {
    private static final int MOST_ELEMENTS = 64;

    /** Those of a state that runs a module. Throws a {@link GestureRefusal} if that is not found. */
    public static List<Socket> of(Snapshot files, Chart chart, ChartState state) {
        ModuleIndex caller = files.index(chart.file().source().file())
                .flatMap(file -> file.moduleAt(state.location().offset()))
                .orElseThrow();
        String module = state.spec().module();
        ModuleInterface callee = files.callee(caller, module)
                .orElseThrow(() -> new GestureRefusal("Module " + module + " cannot be found."))
                .signals();
        ModuleInterface own = caller.signals();
        Map<String, String> bound = renamings(state);
        List<SignalDeclaration> signals = Stream.concat(own.declaredInputs().stream(), own.declaredOutputs().stream())
                .toList();
        List<Socket> sockets = new ArrayList<>();
        for (NameKind kind : List.of(NameKind.INPUT, NameKind.OUTPUT)) {
            boolean isInput = kind == NameKind.INPUT;
            for (SignalDeclaration formal : isInput ? callee.declaredInputs() : callee.declaredOutputs()) {
                List<String> fitting = (isInput ? signals : own.declaredOutputs())
                        .stream()
                                .filter(actual -> fits(actual, formal, isInput))
                                .flatMap(actual -> names(actual, formal))
                                .toList();
                boolean byName =
                        signals.stream().anyMatch(signal -> signal.name().equals(formal.name()));
                sockets.add(new Socket(
                        kind,
                        formal.name(),
                        LeText.declaration(formal),
                        bound.getOrDefault(formal.name(), ""),
                        byName ? formal.name() + ", by its name" : "",
                        fitting));
            }
        }
        List<String> constants = caller.declared().stream()
                .filter(symbol -> symbol.kind() == NameKind.CONSTANT || symbol.kind() == NameKind.PARAMETER)
                .map(Symbol::name)
                .toList();
        callee.parameters()
                .forEach(formal -> sockets.add(new Socket(
                        NameKind.PARAMETER,
                        formal.name(),
                        formal.name() + " : " + formal.type(),
                        bound.getOrDefault(formal.name(), ""),
                        formal.type().format(formal.defaultValue()) + ", its default",
                        constants)));
        return sockets;
    }

    /** Sets some of a state's renamings, by the callee's name; a blank one goes. The others stay as they are. */
    public static Change bind(Chart chart, ChartState state, Map<String, String> actuals) {
        Map<String, String> before = renamings(state);
        Map<String, String> wanted = new LinkedHashMap<>(before);
        actuals.forEach((formal, actual) -> {
            if (actual.contains("\\")) {
                throw new GestureRefusal(formal + ": give one signal or one expression, with no '\\'.");
            }
            if (actual.isBlank()) {
                wanted.remove(formal);
            } else {
                wanted.put(formal, actual.strip());
            }
        });
        List<String> all = wanted.entrySet().stream()
                .map(entry -> LeText.renaming(entry.getValue(), entry.getKey()))
                .toList();
        String run = wanted.equals(before)
                ? state.spec().run()
                : Labels.run(state.spec().module() + (all.isEmpty() ? "" : LeText.renamings(all)));
        return new Draft(chart).set(state, state.spec().withRun(run)).commit();
    }

    private static Map<String, String> renamings(ChartState state) {
        Map<String, String> renamings = new LinkedHashMap<>();
        state.model()
                .orElseThrow()
                .getRun()
                .getRenamings()
                .forEach(
                        renaming -> renamings.putIfAbsent(renaming.getFormal(), SpecReader.text(renaming.getActual())));
        return renamings;
    }

    private static boolean fits(SignalDeclaration actual, SignalDeclaration formal, boolean isInput) {
        Optional<ValueType> given = actual.valued().map(Valued::type);
        Optional<ValueType> wanted = formal.valued().map(Valued::type);
        return isInput
                ? wanted.isEmpty()
                        || given.filter(type -> type.kind() == wanted.get().kind()
                                        && wanted.get().contains(type))
                                .isPresent()
                : given.equals(wanted);
    }

    /** An array takes one of its size, and a plain signal takes an element too. */
    private static Stream<String> names(SignalDeclaration actual, SignalDeclaration formal) {
        return formal.size().isPresent()
                ? Stream.of(actual.name()).filter(any -> actual.size().equals(formal.size()))
                : IntStream.range(0, Math.min(actual.count(), MOST_ELEMENTS)).mapToObj(actual::element);
    }
}
