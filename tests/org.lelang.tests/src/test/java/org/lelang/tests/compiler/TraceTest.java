package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;

/** Traces with values, arrays and repeats. */
class TraceTest {
    private static final ModuleInterface SIGNALS = new ModuleInterface(
            "M",
            List.of(
                    SignalDeclaration.pure("A"),
                    SignalDeclaration.of("N", Valued.of(ValueType.range(-9, 99))),
                    SignalDeclaration.of("R", Valued.of(ValueType.REAL)),
                    new SignalDeclaration("B", OptionalInt.of(2), Optional.of(Valued.of(ValueType.BOOL)))),
            List.of(SignalDeclaration.of("O", Valued.of(ValueType.range(0, 9))), SignalDeclaration.pure("P")),
            List.of());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            B[1](true), N(-4) A => P O(3) ;  | A N(-4) B[1](true) => O(3) P ;
            N (0x1F) B [ 00 ] ( false ) => ; | N(31) B[0](false) => ;
            N(1) N(+2) => O(3.0) ;           | N(2) => O(3) ;
            R(1) => O ;                      | R(1.0) => O ;
            R(1e+300) => O(77) ;             | R(1.0e300) => O(77) ;
            R(-0.0) => ;                     | R(0.0) => ;
            R(4.9e-324) => ;                 | R(4.9e-324) => ;
            R(0.30000000000000004) => ;      | R(0.30000000000000004) => ;
            """)
    void anInstantIsWrittenAsItIsRead(String text, String clean) {
        TraceStep.Instant instant = instants(text).get(0);
        assertEquals(
                clean, Traces.line(SIGNALS, instant.given(), instant.expected().orElseThrow()));
        assertEquals(instant.given(), instants(clean).get(0).given());
    }

    @Test
    void aRepeatCountsForTheNextInstantAlone() {
        assertEquals(
                List.of(499, 1, TraceParser.MOST_REPEATS),
                instants("!repeat\n499; % why\nA; A; !repeat 0; A; !repeat 1000000000; ;").stream()
                        .map(TraceStep.Instant::times)
                        .toList());
    }

    @Test
    void anExpectedValueMustBeMetIfItIsGiven() {
        List<TraceSide> sides = instants("=> O(3); => O(4); => O; => ;").stream()
                .map(instant -> instant.expected().orElseThrow())
                .toList();
        assertTrue(sides.get(0).isMetBy(sides.get(0)));
        assertFalse(sides.get(1).isMetBy(sides.get(0)));
        assertTrue(sides.get(2).isMetBy(sides.get(0)));
        assertFalse(sides.get(3).isMetBy(sides.get(0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            A N ; | 3 | type | N needs a value, an integer from -9 to 99; write it as 'N(0)'
            A(1) ; | 1 | type | A is a pure signal
            => P(1) ; | 4 | type | P is a pure signal
            N(100) ; | 1 | range | must be an integer from -9 to 99
            N(2.5) ; | 1 | type | must be an integer
            N(1e999999999) ; | 1 | type | must be an integer
            R(1e999) ; | 1 | type | must be a finite number
            R(NaN) ; | 1 | type | must be a finite number
            B[0](1) ; | 1 | type | must be true or false
            B[2](true) ; | 1 | unknown-signal | that array holds B[0] to B[1]
            B(true) ; | 1 | unknown-signal | that array holds B[0] to B[1]
            A[0] ; | 1 | unknown-signal | A is no array
            A=3 ; | 2 | syntax | a signal reads 'S', 'S(VALUE)'
            !repeat; A; | 1 | syntax | needs a count
            !repeat -1; A; | 9 | syntax | needs a count
            !repeat 2 A; | 11 | syntax | ';' is missing after the count
            !repeat 2; | 1 | syntax | must be followed by the instant
            !repeat 2; !reset; A; | 1 | syntax | must be followed by the instant
            !repeat 1000000001; A; | 9 | limit | at most 1,000,000,000
            """)
    void aFaultSaysWhereAndWhy(String text, int column, String code, String words) {
        Diagnostic fault =
                assertThrows(DiagnosticException.class, () -> instants(text)).diagnostic();
        assertEquals(
                code + " " + column,
                fault.code().spelling() + " " + fault.location().column());
        assertTrue(fault.message().contains(words), fault.message());
    }

    private static List<TraceStep.Instant> instants(String text) {
        return TraceParser.parse(new SourceText(Path.of("t.trace"), text), SIGNALS).stream()
                .map(TraceStep.Instant.class::cast)
                .toList();
    }
}
