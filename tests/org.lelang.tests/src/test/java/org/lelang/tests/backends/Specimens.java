package org.lelang.tests.backends;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.SourceText;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.Traces;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

/** The programs that every target is tried on. Their modules have distinct names, so that one run takes them all. */
final class Specimens {
    /** Reserved somewhere, equal but for case, or like a name that a target generates. */
    static final List<String> AWKWARD = List.of(("int signal clk rst CLK a A a_1 int_1 _in _ __ _1 x__y y_ main out in"
                    + " class node next entry r r0 rx0 w w1 W2 i r_next r_start program std_logic rising_edge ieee work"
                    + " rtl wire reg logic pre every TRUE F EOF NULL bool errno linux INT8_MAX uint64_t LE_main_H this"
                    + " new length inputs outputs step reset part1 String java unused opaque switch auto set"
                    + " list SIGINT EBUSY")
            .split(" "));

    private static final List<Specimen> ALL = gather();
    private static final List<Specimen> COMMON =
            ALL.stream().filter(Specimens::isPure).toList();

    private Specimens() {}

    /** The examples and conformance cases on their traces, corner cases, and seeded random programs: the pure ones. */
    static List<Specimen> common() {
        return COMMON;
    }

    /** The others. */
    static List<Specimen> withData() {
        return ALL.stream().filter(specimen -> !isPure(specimen)).toList();
    }

    private static boolean isPure(Specimen specimen) {
        return specimen.circuit().signals().isPure() && !specimen.circuit().hasWords();
    }

    static String awkward(String module) {
        int half = AWKWARD.size() / 2;
        // Every other module swaps the halves, so that each name is tried as an input and as an output.
        List<String> names = new ArrayList<>(AWKWARD);
        Collections.rotate(names, module.length() % 2 * half);
        return "module " + module + ": Input: " + String.join(", ", names.subList(0, half)) + "; Output: "
                + String.join(", ", names.subList(half, names.size())) + ";\n"
                + IntStream.range(half, names.size())
                        .mapToObj(
                                i -> "loop { wait " + names.get(i % half) + " >> emit " + names.get(i) + " >> pause }")
                        .collect(Collectors.joining(" ||\n"))
                + " end";
    }

    private static List<Specimen> gather() {
        Map<String, Specimen> all = new LinkedHashMap<>();
        Consumer<Specimen> add = specimen -> {
            String name = specimen.name();
            for (int number = 2; all.containsKey(name.toLowerCase(Locale.ROOT)); number++) {
                name = specimen.name() + number;
            }
            all.put(name.toLowerCase(Locale.ROOT), name.equals(specimen.name()) ? specimen : specimen.named(name));
        };
        Stream.of("main", "signal", "int", "_x__", "String", "stdio", "r")
                .map(Specimens::awkward)
                .map(Specimen::of)
                .forEach(add);
        Stream.of(
                        "module NoInput: Output: O; loop { emit O >> pause >> pause } end",
                        "module NoOutput: Input: I; wait I end",
                        "module NoSignal: nothing end",
                        "module Constant: Output: On, Off; sustain On end",
                        "module Stateless: Input: A, B; Output: O; loop { present A or B emit O >> pause } end")
                .map(Specimen::of)
                .forEach(add);
        Stream.of(Programs.examples(), Programs.root().resolve("tests/org.lelang.tests/conformance"))
                .flatMap(folder -> Programs.filesIn(folder, Traces.EXTENSION).stream())
                .map(Specimens::onTrace)
                .forEach(add);
        RandomProgram.legal(25)
                .map(program -> Programs.linked(Programs.build(program.text())))
                .forEach(
                        program -> add.accept(Specimen.of(program, StateEncoding.values()[all.size() % 2], List.of())));
        return List.copyOf(all.values());
    }

    private static Specimen onTrace(Path trace) {
        Linked program = Programs.linked(Programs.build(Traces.programOf(trace).orElseThrow()));
        try {
            return Specimen.of(
                    program,
                    StateEncoding.BINARY,
                    TraceParser.parse(
                            SourceText.read(trace), program.module().compiled().signals()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
