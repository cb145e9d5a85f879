package org.lelang.backends.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;

/**
 * A module's interface in LE, and as a target spells it. The user's own names are served first, then those made for the
 * elements of arrays, then those for values.
 */
public final class TargetNames {
    private final ModuleInterface original;
    private final String module;
    private final List<TargetPort> ports = new ArrayList<>();
    private final List<String> signals = new ArrayList<>();
    private final List<String> values = new ArrayList<>();
    private final List<String> renamed = new ArrayList<>();

    private TargetNames(ModuleInterface original, NameRules ofModule, NameRules ofSignals, boolean arrays) {
        this.original = original;
        module = ofModule.spell(original.name());
        noteName(original.name(), module);
        List<TargetPort> wanted = wanted(original, arrays);
        List<TargetPort> inTurn = wanted.stream()
                .sorted(Comparator.comparing(port ->
                        !arrays && original.declaration(port.first()).size().isPresent()))
                .toList();
        List<String> spelt =
                ofSignals.spell(inTurn.stream().map(TargetPort::name).toList());
        List<String> all = new ArrayList<>(spelt);
        IntStream.range(0, spelt.size())
                .filter(i -> inTurn.get(i).type().isPresent())
                .forEach(i -> all.add(spelt.get(i) + "_value"));
        Iterator<String> ofValues = (original.hasValues() ? ofSignals.spell(all) : all).listIterator(spelt.size());
        for (int i = 0; i < spelt.size(); i++) {
            TargetPort port = inTurn.get(i);
            String value = port.type().isPresent() ? ofValues.next() : "";
            ports.add(new TargetPort(spelt.get(i), value, port.type(), port.size(), port.first()));
        }
        ports.sort(Comparator.comparingInt(TargetPort::first));
        for (int i = 0; i < ports.size(); i++) {
            TargetPort port = ports.get(i);
            noteName(wanted.get(i).name(), port.name());
            port.type().ifPresent(type -> noteName(port.name() + "_value", port.value()));
            port.indexes().forEach(index -> {
                signals.add(port.name() + index);
                values.add(port.value() + index);
            });
        }
    }

    public static TargetNames of(ModuleInterface signals, NameRules spelling) {
        return of(signals, spelling, spelling);
    }

    /** With a port for each element of an array. */
    public static TargetNames of(ModuleInterface signals, NameRules ofModule, NameRules ofSignals) {
        return new TargetNames(signals, ofModule, ofSignals, false);
    }

    /** For a target that has arrays, and indexes them as LE does. */
    public static TargetNames withArrays(ModuleInterface signals, NameRules ofModule, NameRules ofSignals) {
        return new TargetNames(signals, ofModule, ofSignals, true);
    }

    /** The names of a piece of hardware, where a port must not be named like its module. */
    public static TargetNames ofPorts(ModuleInterface signals, NameRules ofModule, NameRules ofPorts) {
        return of(signals, ofModule, ofPorts.within(ofModule.spell(signals.name())));
    }

    public ModuleInterface original() {
        return original;
    }

    public String module() {
        return module;
    }

    /** The status of each input signal. */
    public List<String> inputs() {
        return Collections.unmodifiableList(signals.subList(0, original.inputs().size()));
    }

    public List<String> outputs() {
        return Collections.unmodifiableList(signals.subList(original.inputs().size(), signals.size()));
    }

    /** The status of a signal, counting inputs first. */
    public String status(int signal) {
        return signals.get(signal);
    }

    /** The value of a signal that has one. */
    public String value(int signal) {
        return values.get(signal);
    }

    public List<TargetPort> ports() {
        return Collections.unmodifiableList(ports);
    }

    public List<TargetPort> inputPorts() {
        return ports.stream().filter(this::isInput).toList();
    }

    public List<TargetPort> outputPorts() {
        return ports.stream().filter(port -> !isInput(port)).toList();
    }

    public boolean isInput(TargetPort port) {
        return port.first() < original.inputs().size();
    }

    /** The module's name and all those of its ports. */
    public Stream<String> taken() {
        return Stream.concat(Stream.of(module), ports.stream().flatMap(TargetPort::names));
    }

    /** A stem for generated names: neither it, nor it with a number, is one of the user's in any letter case. */
    public String fresh(String wanted) {
        Pattern numbered = Pattern.compile(wanted + "\\d*", Pattern.CASE_INSENSITIVE);
        return taken().anyMatch(numbered.asMatchPredicate()) ? fresh(wanted + "x") : wanted;
    }

    /** The paragraphs that open each file: the mark, the interface, and the names that had to change. */
    public List<String> heading() {
        List<String> heading = new ArrayList<>(List.of(GeneratedFile.mark(), "", "Module:  " + module));
        heading.add("Inputs:  " + listed(inputPorts()));
        heading.add("Outputs: " + listed(outputPorts()));
        if (!renamed.isEmpty()) {
            heading.add("Renamed: " + String.join(", ", renamed));
        }
        return heading;
    }

    private void noteName(String before, String after) {
        if (!before.equals(after)) {
            renamed.add(before.replaceAll("\\W", "?") + " is " + after);
        }
    }

    private static List<TargetPort> wanted(ModuleInterface signals, boolean arrays) {
        List<TargetPort> wanted = new ArrayList<>();
        for (int first = 0;
                first < signals.signalCount();
                first += signals.declaration(first).count()) {
            SignalDeclaration declared = signals.declaration(first);
            Optional<ValueType> type = declared.valued().map(Valued::type);
            if (arrays || declared.size().isEmpty()) {
                wanted.add(new TargetPort(declared.name(), "", type, declared.size(), first));
            } else {
                for (int i = 0; i < declared.count(); i++) {
                    wanted.add(new TargetPort(declared.name() + "_" + i, "", type, OptionalInt.empty(), first + i));
                }
            }
        }
        return wanted;
    }

    private static String listed(List<TargetPort> some) {
        return some.isEmpty()
                ? "none"
                : some.stream()
                        .map(port -> port.name()
                                + (port.size().isPresent() ? "[" + port.size().getAsInt() + "]" : "")
                                + port.type().map(type -> " : " + type).orElse(""))
                        .collect(Collectors.joining(", "));
    }
}
