package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Signal;

/** The tree's signal for each declaration and each use. A name that stands for nothing gets a stand-in. */
final class SignalTable {
    /** Suggestions compare a name with every visible one, so a flood of unknown names gets none. */
    private static final int MOST_SUGGESTIONS = 50;

    private record Unknown(Signal standIn, String advice, List<Location> uses) {}

    private final ParsedFile file;
    private final Bindings bindings;
    private final Report report;
    private final Map<Declaration, Signal> declared = new LinkedHashMap<>();
    private final Map<String, Unknown> unknown = new LinkedHashMap<>();
    private int count;

    SignalTable(ParsedFile file, Bindings bindings, Report report) {
        this.file = file;
        this.bindings = bindings;
        this.report = report;
    }

    Signal declare(Declaration declaration) {
        Signal signal = new Signal(
                count++,
                Signal.Kind.valueOf(declaration.kind().name()),
                declaration.name(),
                file.locate(declaration.element()),
                Optional.empty());
        declared.put(declaration, signal);
        return signal;
    }

    Signal of(Declaration declaration) {
        return Objects.requireNonNull(declared.get(declaration));
    }

    Signal of(SignalRef use) {
        return bindings.at(use).map(this::of).orElseGet(() -> standIn(use));
    }

    Emission emission(SignalRef use) {
        Emission emission = new Emission(file.locate(use), of(use), Optional.empty());
        if (emission.signal().kind() == Signal.Kind.INPUT) {
            report.add(
                    Code.EMIT_INPUT,
                    emission.location(),
                    use.getName() + " is an input, so it cannot be emitted; declare it as an output or a local");
        }
        return emission;
    }

    void reportUnknown() {
        unknown.forEach((name, found) -> report.unknown(
                Code.UNKNOWN_SIGNAL,
                found.uses().stream()
                        .sorted(Comparator.comparingInt(Location::offset))
                        .toList(),
                name,
                "there is no signal " + name + " here" + found.advice()));
    }

    private Signal standIn(SignalRef use) {
        Location location = file.locate(use);
        Unknown found = unknown.computeIfAbsent(
                use.getName(),
                name -> new Unknown(
                        new Signal(count++, Signal.Kind.LOCAL, name, location, Optional.empty()),
                        advise(use),
                        new ArrayList<>()));
        found.uses().add(location);
        return found.standIn();
    }

    private String advise(SignalRef use) {
        String name = use.getName();
        String declare = "; declare it as an input, an output or a local";
        if (unknown.size() >= MOST_SUGGESTIONS) {
            return declare;
        }
        // In the wrong case, these keywords read as a test.
        Optional<String> keyword = Stream.of("tick", "final")
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(word -> "; did you mean " + word + "?");
        List<String> visible =
                bindings.scopeIn(use).visible().stream().map(Declaration::name).toList();
        return declared.values().stream()
                .filter(signal -> signal.name().equals(name))
                .findFirst()
                .map(local -> "; the local of line " + local.location().line() + " ends at its closing brace")
                .orElseGet(() -> Words.suggest(name, visible, keyword.orElse(declare)));
    }
}
