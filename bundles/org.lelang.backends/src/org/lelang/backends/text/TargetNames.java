package org.lelang.backends.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.circuit.module.ModuleInterface;

/** A module's interface in LE, and as a target spells it. */
public record TargetNames(ModuleInterface original, String module, List<String> inputs, List<String> outputs) {
    public static TargetNames of(ModuleInterface signals, NameRules spelling) {
        return of(signals, spelling, spelling);
    }

    public static TargetNames of(ModuleInterface signals, NameRules ofModule, NameRules ofSignals) {
        List<String> all = ofSignals.spell(signals.signals());
        int inputs = signals.inputs().size();
        return new TargetNames(
                signals, ofModule.spell(signals.name()), all.subList(0, inputs), all.subList(inputs, all.size()));
    }

    /** The names of a piece of hardware, where a port must not be named like its module. */
    public static TargetNames ofPorts(ModuleInterface signals, NameRules ofModule, NameRules ofPorts) {
        return of(signals, ofModule, ofPorts.within(ofModule.spell(signals.name())));
    }

    public List<String> signals() {
        return Stream.concat(inputs.stream(), outputs.stream()).toList();
    }

    /** A stem for generated names: neither it, nor it with a number, is one of the user's in any letter case. */
    public String fresh(String wanted) {
        Pattern numbered = Pattern.compile(wanted + "\\d*", Pattern.CASE_INSENSITIVE);
        boolean taken = Stream.concat(Stream.of(module), signals().stream()).anyMatch(numbered.asMatchPredicate());
        return taken ? fresh(wanted + "x") : wanted;
    }

    /** The paragraphs that open each file: the mark, the interface, and the names that had to change. */
    public List<String> heading() {
        List<String> heading = new ArrayList<>(List.of(GeneratedFile.mark(), "", "Module:  " + module));
        heading.add("Inputs:  " + (inputs.isEmpty() ? "none" : String.join(", ", inputs)));
        heading.add("Outputs: " + (outputs.isEmpty() ? "none" : String.join(", ", outputs)));
        List<String> renamed = new ArrayList<>();
        List<String> spelt = signals();
        for (int i = -1; i < spelt.size(); i++) {
            String before = i < 0 ? original.name() : original.signal(i);
            String after = i < 0 ? module : spelt.get(i);
            if (!before.equals(after)) {
                renamed.add(before.replaceAll("\\W", "?") + " is " + after);
            }
        }
        if (!renamed.isEmpty()) {
            heading.add("Renamed: " + String.join(", ", renamed));
        }
        return heading;
    }
}
