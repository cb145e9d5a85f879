package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lelang.base.SourceText;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;
import org.lelang.tests.support.Programs;

/** The cases of {@code corners.txt}, whose answers are worked out from the definition of the language. */
class CornersTest {
    private static final String HEAD =
            "module Main: Input: A, B, N : -9..9, R : real; Output: O, P, X : -9..9, Y : -9..9, Z : real, G : bool;\n";

    static Stream<Arguments> cases() throws IOException {
        return Stream.of(Files.readString(Programs.root().resolve("tests/org.lelang.tests/conformance/corners.txt"))
                        .split("\n== ", -1))
                .skip(1)
                .map(block -> block.split("\n", 2))
                .map(parts -> Arguments.of(parts[0], parts[1].split("\n--\n", -1)[0], parts[1].split("\n--\n", -1)[1]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theInterpreterAndTheCircuitAnswerAsDefined(String title, String body, String trace) {
        Build build = Programs.build(HEAD + body);
        Circuit circuit = Programs.linked(build).shrunk(StateEncoding.BINARY);
        SourceText text = new SourceText(Path.of("corner.trace"), trace);
        List<TraceStep> steps = TraceParser.parse(text, circuit.signals());
        List<String> expected = trace.lines()
                .filter(line -> line.contains("=>"))
                .map(line -> line.replaceFirst("[^%]*%?", "").strip())
                .toList();
        for (Reactor reactor : List.of(new Interpreter(build.source(Programs.main(build))), new Machine(circuit))) {
            List<String> incidents = new ArrayList<>();
            Optional<Traces.Mismatch> mismatch = Traces.replay(
                    reactor,
                    steps,
                    instant -> incidents.add(reactor.incidents().stream()
                            .map(Incident::kind)
                            .sorted()
                            .map(Fault::spelling)
                            .collect(Collectors.joining(" "))));
            assertEquals(Optional.empty(), mismatch.map(found -> found.describe(circuit.signals())), title);
            assertEquals(expected, incidents, title);
        }
    }
}
