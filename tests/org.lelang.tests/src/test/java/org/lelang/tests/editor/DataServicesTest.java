package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.assist.Proposal;
import org.lelang.ide.assist.Proposals;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.navigate.Hovers;
import org.lelang.ide.navigate.Reference;
import org.lelang.ide.navigate.References;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.structure.Outline;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.parse.ParseCache;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

/** The editor's services on programs with data. */
class DataServicesTest {
    private static final String HEADER =
            "module Main: Const: N = 3, Half = 0.5; Param: P : 1..9; Input: A, T : -40..150 := 20, R[N];"
                    + " Output: O, Level : 0..9 combine max; Var: n : 0..9, ok : bool; ";
    private static final String TIMER =
            "module Timer: Param: Delay : 1..100 := 5; Input: Ms; Output: Up; wait Delay times Ms >> emit Up end";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    emit Level(^                 # N P ?T ?Level n pre abs min max round
                    emit Level(n + ^)            # N Half P ?T ?Level n pre abs min max round
                    n := (^                      # N P ?T ?Level n pre abs min max round
                    ok := ^                      # N Half P A T ?T R O Level ?Level n ok true false \
                        pre abs min max round not tick
                    if ?^                        # T Level
                    if pre(^                     # A T ?T R O Level ?Level
                    if R[^                       # N abs min max round
                    parallel i in 0..N { emit Level(1) >> wait R[i + ^ # N Half i abs min max round
                    local L : ^                  # N bool int real abs min max round
                    local L : int combine ^      # min max and or
                    trap U { trap V { exit ^ } } # U V
                    wait P ^ A                   # times mod and or >> ||
                    wait A ^ >> halt             # and or >> ||
                    pause >> ok^                 # ok
                    ok^                          # ok
                    run Timer[2 * P\\^           # Delay
                    run Timer[A\\^               # Ms
                    run Timer[De^                # Delay
                    automaton state s / O, ^     # Level n ok
                    """)
    void completionOffersWhatFitsTheType(String body, String expected) {
        Fixture fixture = project(HEADER + body);
        assertEquals(
                Stream.of(expected.split(" +")).sorted().toList(),
                Completion.at(fixture.snapshot(), fixture.file(), fixture.caret()).all().stream()
                        .map(Proposal::label)
                        .filter(label -> !label.equals("end"))
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
                    wait ?^T > 0              # Carries an integer from -40 to 150, at first 20.
                    emit ^Level(1)            # The values of one instant are joined by 'max'.
                    wait ^R[0]                # An array of 3 signals, from R[0] to R[2].
                    var x : real := ^Half * N { x := x } # Its value is 0.5.
                    var x : real := Half * N { ^x := x } # Holds a real, at first Half * N.
                    repeat ^P { pause }       # Set by the caller to an integer from 1 to 9; else it is 1.
                    run Timer[3\\^Delay]      # Set by the caller to an integer from 1 to 100; else it is 5.
                    parallel i in 1..N { wait R[^i - 1] } # One copy for each of 1..N.
                    trap ^U { exit U }        # Left at line 1.
                    n := ^round(Half)         # The nearest integer. Halves go away from zero.
                    """)
    void theHoverTellsTypesAndValues(String body, String fact) {
        Fixture fixture = project(HEADER + body + " end");
        List<String> facts = Hovers.withoutBuild(fixture.snapshot(), fixture.file(), fixture.caret())
                .orElseThrow()
                .facts();
        assertTrue(facts.contains(fact), facts.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
                    Input: T : int; wait T > 3 # Change to ?T # Input: T : int; wait ?T > 3
                    Input: A; wait ?A # Remove the '?' # Input: A; wait A
                    Output: O : int; emit O(?O + 1) # Change to pre(?O) # Output: O : int; emit O(pre(?O) + 1)
                    Output: O; present not O emit O # Change to pre(O) # Output: O; present not pre(O) emit O
                    Output: O : 1..9; emit O(12) # Widen O to 1..12 # Output: O : 1..12; emit O(12)
                    Output: O : 1..9; parallel i in -2..11 { if i = 0 emit O(i) } # Widen O to 0..9 \
                        # Output: O : 0..9; parallel i in -2..11 { if i = 0 emit O(i) }
                    Var: n : 0..9 := -1; halt # Widen n to -1..9 # Var: n : -1..9 := -1; halt
                    emit O(2.5 * 2) # Declare output O : real # Output: O : real; emit O(2.5 * 2)
                    wait ?T > 3 # Declare input T : int # Input: T : int; wait ?T > 3
                    wait ?Ok and tick # Declare input Ok : bool # Input: Ok : bool; wait ?Ok and tick
                    wait R[3] or R[1] # Declare input R[4] # Input: R[4]; wait R[3] or R[1]
                    Input: T : 0..9; n := ?T # Declare variable n : 0..9 # Input: T : 0..9; Var: n : 0..9; n := ?T
                    repeat N { pause } # Declare constant N = 1 # Const: N = 1; repeat N { pause }
                    wait D times tick # Declare parameter D : int # Param: D : int; wait D times tick
                    Var: count : int; cuont := 1 # Change to count # Var: count : int; count := 1
                    run Gauge # Declare V[2] : 0..9 as input # Input: V[2] : 0..9; run Gauge
                    Input: A, W[2] : 1..2; run Gauge # Bind V of Gauge to W # Input: A, W[2] : 1..2; run Gauge[W\\V]
                    """)
    void aFixMendsItsProblem(String body, String title, String expected) throws IOException {
        Fixture fixture = project("module Main: " + body + " end")
                .write("Gauge.le", "module Gauge: Input: V[2] : 0..9; wait V[0] end");
        fixture.apply(fix(fixture, title).changes());
        assertEquals("module Main: " + expected + " end", fixture.read("Main.le"));
        assertEquals(List.of(), fixture.errors());
    }

    @Test
    void aParametersRangeIsWidenedInTheCallee() throws IOException {
        Fixture fixture = project("module Main: Input: Ms; Output: Up; run Timer[500\\Delay] end");
        fixture.apply(fix(fixture, "Widen Delay to 1..500").changes());
        assertEquals(TIMER.replace("100", "500"), fixture.read("Timer.le"));
    }

    @Test
    void aNewModuleGetsTheTypesAndTheParametersOfItsRun() throws IOException {
        Fixture fixture = project(HEADER + "run New[T\\In, R\\All, R[1]\\One, Level\\Out, N + 1\\K, Half\\H] end");
        fixture.apply(fix(fixture, "Create module New in New.le").changes());
        assertEquals(
                "module New:\nParam: K : int, H : real;\nInput: In : -40..150, All[3], One;\nOutput: Out :"
                        + " 0..9;\n\nnothing\nend\n",
                fixture.read("New.le"));
        assertEquals(List.of(), fixture.errors());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    Const: ^$ = 2, M = $; Input: R[$] : 0..$; wait R[$ - 1]
                    Var: $ : int; var y : int := $ { ^$ := $ + y } >> var old : bool { old := old }
                    Input: R[2]; parallel $ in 0..1 { wait R[^$] }
                    trap $ { trap U { exit ^$ } } >> trap old { exit old }
                    Param: $ : int; Input: Ms; Output: Up; run Timer[^$\\Delay]
                    """)
    void aRenameChangesEachUseAndNoOther(String body) throws Exception {
        Fixture fixture = project("module Main: " + body.replace("$", "old") + " end");
        fixture.apply(
                Rename.at(fixture.snapshot(), fixture.file(), fixture.caret()).to("Delay"));
        assertEquals("module Main: " + body.replace("^", "").replace("$", "Delay") + " end", fixture.read("Main.le"));
    }

    @Test
    void aParameterIsRenamedWhereItIsSetAndNowhereElse() throws Exception {
        String main = "module Main: Input: Ms; Output: Up; run Timer[3\\Delay] || run Timer end";
        Fixture fixture = project(main).write("Timer.le", TIMER.replaceFirst("Delay", "^Delay"));
        assertEquals(
                List.of(Reference.Kind.DECLARATION, Reference.Kind.READ, Reference.Kind.BINDING),
                References.of(
                                fixture.snapshot(),
                                Referent.at(fixture.snapshot(), fixture.file(), fixture.caret())
                                        .orElseThrow())
                        .stream()
                        .map(Reference::kind)
                        .toList());
        fixture.apply(
                Rename.at(fixture.snapshot(), fixture.file(), fixture.caret()).to("Span"));
        assertEquals(main.replace("Delay", "Span"), fixture.read("Main.le"));
        assertEquals(List.of(), fixture.errors());
    }

    @Test
    void anArrayIsRenamedInItsCallersAndTracesButNoValueIs() throws Exception {
        Fixture fixture = project("module Main: Input: ^true[2] : bool; wait true[0] end")
                .write("Main.trace", "true[0](true) true[1](false) => ; % true")
                .write("Top.le", "module Top: Input: B[2] : bool; run Main[B\\true] end");
        fixture.apply(
                Rename.at(fixture.snapshot(), fixture.file(), fixture.caret()).to("B"));
        assertEquals("B[0](true) B[1](false) => ; % true", fixture.read("Main.trace"));
        assertEquals("module Top: Input: B[2] : bool; run Main end", fixture.read("Top.le"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    Const: N = 1; var ^x : int { x := N }    # N
                    Var: ^x : bool; x := true                # true
                    trap ^T { trap U { exit T } }            # U
                    Input: ^A; var x : bool { x := A }       # x
                    """)
    void aRenameThatWouldCaptureIsRefused(String body, String name) throws RenameRefusal {
        Fixture fixture = project("module Main: " + body + " end");
        Rename rename = Rename.at(fixture.snapshot(), fixture.file(), fixture.caret());
        assertThrows(RenameRefusal.class, () -> rename.to(name));
    }

    @Test
    void theOutlineAndTheColoursKnowEveryDeclaration() {
        Fixture fixture = project("module Main: Const: N = 2; Input: R[N] : bool; var x : int { x := abs(N) } end");
        assertEquals(
                List.of("constant = 2", "input[N] : bool", "variable : int"),
                Outline.of(fixture.index()).get(0).children().stream()
                        .map(Outline.Item::detail)
                        .toList());
        assertEquals(
                "module=KEYWORD Main=MODULE Const=KEYWORD N=CONSTANT 2=NUMBER Input=KEYWORD R=INPUT"
                        + " N=CONSTANT bool=KEYWORD"
                        + " var=KEYWORD x=VARIABLE int=KEYWORD x=VARIABLE abs=KEYWORD N=CONSTANT end=KEYWORD",
                Colouring.of(fixture.snapshot(), fixture.index()).stream()
                        .map(span -> span.token().text() + "=" + span.colour())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theFormatterTidiesData() {
        String loose =
                """
                module Main: Var:n:0 .. 9:=1; Guarantee:n==1; Input:R [ 2 ]:-1..N*3 combine&;Const:N=3;Guarantee:A!=B;
                automaton state s/O (- n),n:=min (n ,? R[0])mod 2; transition
                initial->s; s 3 times A|B ;; why
                ->s; s [?V/2>1]->s; s [n<=1]->s geometry:<-1.,+.5>; end
                """;
        assertEquals(
                """
                module Main:
                Const: N = 3;
                Input: R[2] : -1..N * 3 combine and;
                Var: n : 0..9 := 1;
                Guarantee: n = 1;
                Guarantee: A <> B;

                automaton
                  state s / O(-n), n := min(n, ?R[0]) mod 2;
                transition
                  initial -> s;
                  s 3 times (A or B) ;; why
                      -> s;
                  s (?V / 2 > 1) -> s;
                  s n <= 1 -> s geometry: <-1.,+.5>;
                end
                """,
                Formatter.format(new SourceText(folder.resolve("Main.le"), loose)));
    }

    /** The parse of a text is the same once it is formatted, and no service fails where a piece is cut out of it. */
    @Test
    void randomProgramsAreFormattedAndServedHalfWritten() {
        for (int seed = 0; seed < 20; seed++) {
            String text = RandomProgram.withData(seed).text();
            String tidy = Formatter.format(new SourceText(folder.resolve("Main.le"), text));
            assertEquals(tidy, Formatter.format(new SourceText(folder.resolve("Main.le"), tidy)));
            assertEquals(FormatterTest.meaning(text), FormatterTest.meaning(tidy), text);
            Random random = new Random(seed);
            for (int cut = 0; cut < 8; cut++) {
                int caret = random.nextInt(text.length());
                String rest = cut % 2 == 0 ? "" : text.substring(Math.min(text.length(), caret + random.nextInt(12)));
                Fixture fixture = new Fixture(folder).write("Main.le", text.substring(0, caret) + "^" + rest);
                Proposals proposals = Completion.at(fixture.snapshot(), fixture.file(), caret);
                assertEquals(caret, proposals.offset() + proposals.typed().length());
                assertEquals(
                        fixture.index().parsed().code().size(),
                        fixture.index().words().size());
                Snapshot snapshot = fixture.snapshot();
                fixture.index()
                        .wordsIn(caret - 60, caret + 60)
                        .forEach(word -> Hovers.withoutBuild(snapshot, fixture.file(), word.offset()));
            }
        }
    }

    /** After a text with errors the next is parsed in another order, which must not show. */
    @Test
    void aParseDoesNotDependOnTheOneBefore() {
        ParseCache cache = new ParseCache();
        for (String body : List.of("emit", "emit O", "wait 3 times", "x = 1", "halt", "halt >> pause")) {
            SourceText source = new SourceText(folder.resolve("Main.le"), HEADER + body + " end");
            ParsedFile after = cache.parse(source);
            ParsedFile alone = SourceParser.parse(source);
            assertEquals(alone.errors(), after.errors());
            assertTrue(EcoreUtil.equals(alone.model(), after.model()), body);
        }
    }

    private static Fix fix(Fixture fixture, String title) {
        Snapshot snapshot = fixture.snapshot();
        List<Fix> fixes = Programs.errors(snapshot.build(fixture.file(), Progress.NONE)).stream()
                .flatMap(error ->
                        QuickFixes.of(
                                snapshot,
                                fixture.file(),
                                error.code(),
                                error.location().offset())
                                .stream())
                .toList();
        return fixes.stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(fixes.stream().map(Fix::title).toList()));
    }

    private Fixture project(String main) {
        return new Fixture(folder).write("Main.le", main).write("Timer.le", TIMER);
    }
}
