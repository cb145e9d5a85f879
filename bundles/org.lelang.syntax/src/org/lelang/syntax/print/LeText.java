package org.lelang.syntax.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.TransitionKind;

/** Writes the constructs of LE from the texts of their parts. A part that is missing is the empty string. */
public final class LeText {
    /** The spaces of one level. */
    public static final String INDENT = "  ";

    public static final String TRANSITIONS = "transition";
    public static final String NOTHING = "nothing";
    public static final String PAUSE = "pause";
    public static final String DELAYED = "delayed";

    private LeText() {}

    /** The parts that are not empty, with a space between them. */
    public static String join(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** The lines of a whole module. */
    public static List<String> module(ModuleInterface signals, List<String> body) {
        List<String> lines = new ArrayList<>(head(signals));
        lines.add("");
        lines.addAll(body);
        lines.add("end");
        return lines;
    }

    /** The same for one that declares nothing. */
    public static List<String> module(String name, List<String> body) {
        return module(new ModuleInterface(name, List.of(), List.of()), body);
    }

    /** The lines of a module before its body. */
    public static List<String> head(ModuleInterface signals) {
        return Stream.concat(Stream.of("module " + signals.name() + ":"), sections(signals).stream())
                .toList();
    }

    /** A line each for the parameters, the inputs and the outputs, if there are any. */
    public static List<String> sections(ModuleInterface signals) {
        return Stream.of(
                        section(
                                "Param",
                                signals.parameters().stream()
                                        .map(LeText::declaration)
                                        .toList()),
                        inputs(signals.declaredInputs().stream()
                                .map(LeText::declaration)
                                .toList()),
                        outputs(signals.declaredOutputs().stream()
                                .map(LeText::declaration)
                                .toList()))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public static String inputs(List<String> names) {
        return section("Input", names);
    }

    public static String outputs(List<String> names) {
        return section("Output", names);
    }

    /** A section of the header; nothing, if it has no declaration. */
    public static String section(String keyword, List<String> declarations) {
        return declarations.isEmpty() ? "" : keyword + ": " + list(declarations) + ";";
    }

    public static String declaration(SignalDeclaration signal) {
        String name = signal.name() + (signal.size().isPresent() ? "[" + signal.count() + "]" : "");
        return signal.valued()
                .map(valued -> join(List.of(
                        declaration(name, valued.type(), valued.initial()),
                        after(
                                "combine",
                                valued.combine() == Combine.NONE
                                        ? ""
                                        : valued.combine().spelling()))))
                .orElse(name);
    }

    public static String declaration(Parameter parameter) {
        return declaration(parameter.name(), parameter.type(), parameter.defaultValue());
    }

    public static String constant(String name, String value) {
        return name + " = " + value;
    }

    public static String call(String function, String arguments) {
        return function + group(arguments);
    }

    /** An initial value that goes without saying is left out. */
    public static String declaration(String name, ValueType type, long initial) {
        return name + " : " + type + (initial == type.defaultValue() ? "" : " := " + type.format(initial));
    }

    public static String runFolder(String folder, String callee) {
        return "Run: \"" + folder + "\": " + callee + ";";
    }

    /** Each line with an ending. */
    public static String lines(List<String> lines, String ending) {
        return lines.stream().map(line -> line + ending).collect(Collectors.joining());
    }

    public static String list(List<String> items) {
        return String.join(", ", items);
    }

    /** Up to the brace that opens its block. */
    public static String local(List<String> names) {
        return "local " + list(names) + " {";
    }

    /** What puts a statement after another. */
    public static String then(String statement) {
        return " >> " + statement;
    }

    public static String renaming(String actual, String formal) {
        return actual + "\\" + formal;
    }

    /** What follows the name of a callee. */
    public static String renamings(List<String> renamings) {
        return "[" + list(renamings) + "]";
    }

    public static String not(String test) {
        return "not " + test;
    }

    public static String and(List<String> tests) {
        return tests.stream().filter(test -> !test.isEmpty()).collect(Collectors.joining(" and "));
    }

    public static String or(List<String> tests) {
        return String.join(" or ", tests);
    }

    public static String group(String test) {
        return "(" + test + ")";
    }

    /** The lines of a body, from those of its states and its transitions. */
    public static List<String> automaton(List<String> states, List<String> transitions) {
        List<String> lines = new ArrayList<>(List.of("automaton"));
        states.forEach(state -> lines.add(INDENT + state));
        lines.add(TRANSITIONS);
        transitions.forEach(transition -> lines.add(INDENT + transition));
        return lines;
    }

    /** What stands between a state's keyword and its semicolon, part by part. */
    public static List<String> stateParts(String name, boolean isFinal, String run, String action, String geometry) {
        return List.of(name, isFinal ? "final" : "", run(run), action(action), geometry);
    }

    public static String state(List<String> parts) {
        return state(parts, false);
    }

    /** Galaxy puts a colon after the keyword. */
    public static String state(List<String> parts, boolean withColon) {
        return (withColon ? "state: " : "state ") + join(parts) + ";";
    }

    /** Takes the module and its renamings. */
    public static String run(String callee) {
        return after("run", callee);
    }

    /** What stands before a transition's semicolon, part by part. */
    public static List<String> transitionParts(
            TransitionKind kind,
            boolean isFinal,
            String source,
            String test,
            String action,
            String target,
            String geometry) {
        return List.of(
                keyword(kind), isFinal ? "final" : "", source, test, action(action), after("->", target), geometry);
    }

    public static String transition(List<String> parts) {
        return join(parts) + ";";
    }

    /** A plain transition, or an initial one if it has no source. */
    public static String transition(String source, String test, String action, String target) {
        TransitionKind kind = source.isEmpty() ? TransitionKind.INITIAL : TransitionKind.PLAIN;
        return transition(transitionParts(kind, false, source, test, action, target, ""));
    }

    public static String initial(String target) {
        return transition("", "", "", target);
    }

    /** The word that starts a transition of this kind. */
    public static String keyword(TransitionKind kind) {
        return kind == TransitionKind.PLAIN ? "" : kind.name().toLowerCase(Locale.ROOT);
    }

    /** The test and the action of a transition. */
    public static String label(String test, String action) {
        return join(List.of(test, action(action)));
    }

    public static String action(String action) {
        return after("/", action);
    }

    /** Takes {@link #point}s, and a scale or the empty string. */
    public static String geometry(List<String> points, String scale) {
        return points.isEmpty() ? "" : after("geometry:", join(List.of(join(points), scale)));
    }

    public static String point(String x, String y) {
        return "<" + x + "," + y + ">";
    }

    private static String after(String word, String text) {
        return text.isEmpty() ? "" : word + " " + text;
    }
}
