package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.SourceText;
import org.lelang.base.TextFile;
import org.lelang.ide.format.Formatter;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.InputSection;
import org.lelang.syntax.le.LeFactory;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.OutputSection;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class FormatterTest {
    private static final String GALAXY =
            """
            ;; saved by Galaxy
            module G;
            state: a geometry:<1,-2.5> 1.0;
            state: b /X Y;   ;; busy
            transition:
            a [I & ~J] /X -> b
            b [I | J] & K -> a geometry:<1,2><3,4>;
            end""";

    @TempDir
    Path folder;

    @Test
    void theExamplesAreFormatted() {
        assertEquals(
                "", Cli.run("fmt", "--check", Programs.examples()).expect(0).out());
    }

    @Test
    void galaxysSpellingsAreRewritten() {
        assertEquals(
                """
                ;; saved by Galaxy
                module G:
                Input: I, J, K;
                Output: X, Y;

                automaton
                  state a geometry: <1,-2.5> 1.0;
                  state b / X, Y; ;; busy
                transition
                  initial -> a;
                  a I and not J / X -> b;
                  b (I or J) and K -> a geometry: <1,2> <3,4>;
                end
                """,
                format(GALAXY));
    }

    @Test
    void looseSpellingsAndLayoutAreMended() {
        assertEquals(
                """
                module M:
                Input: A, B, C;
                Output: O;
                Run: "x": N;
                     "y": P;

                local S, T {
                  present A {
                    emit S ;; why
                  } else { emit O } >>
                  ;; then
                  run N[S\\U, T\\V]
                ||
                  wait {A or B}
                }
                end
                """,
                format(
                        """
                        module M ; output O; input A B; Run : "x" : N "y" : P
                        Input C;
                           local S T
                           {

                        present A { emit S  ;; why
                           }
                           else {emit O}
                           ;; then
                           >> run N [ S \\ U T\\V, ] || wait { A|B } }

                        end


                        """));
    }

    @Test
    void longLinesAreBroken() {
        String names = IntStream.range(0, 500).mapToObj(i -> "S" + i).collect(Collectors.joining(" "));
        String text =
                "module M: Output: " + names + "; loop { " + names.replaceAll("\\w+", "emit $0 >>") + " pause } end";
        assertTrue(check(text).lines().allMatch(line -> line.length() <= 120));
    }

    @Test
    void meaningAndCommentsSurviveAnyLayout() throws IOException {
        List<String> programs = new ArrayList<>(Collections.nCopies(40, IndexTest.AWKWARD_NAMES));
        programs.addAll(Collections.nCopies(40, GALAXY));
        for (Path example : Programs.filesIn(Programs.examples(), ".le")) {
            programs.add(Files.readString(example));
        }
        IntStream.range(0, 150)
                .forEach(seed -> programs.add(RandomProgram.of(seed).text()));
        Random random = new Random(1);
        for (String program : programs) {
            check(program);
            check(scatter(program, random));
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void theCommandKeepsEncodingAndLineEndings(String charset, boolean mark) throws IOException {
        TextFile loose = new TextFile(";; é\r\nmodule M; pause end", Charset.forName(charset), mark);
        Path file = Files.write(folder.resolve("M.le"), loose.encode());
        assertEquals(file + "\n", Cli.run("fmt", "--check", folder).expect(1).out());
        assertArrayEquals(loose.encode(), Files.readAllBytes(file));
        Cli.run("fmt", folder).expect(0);
        assertArrayEquals(
                loose.withText(";; é\r\nmodule M:\r\npause\r\nend\r\n").encode(), Files.readAllBytes(file));
        Cli.run("fmt", "--check", folder).expect(0);
    }

    @Test
    void aFileWithASyntaxErrorIsLeftAloneAndTheOthersAreNot() throws IOException {
        Path broken = Files.writeString(folder.resolve("A.le"), "module A;   emit end");
        Path loose = Files.writeString(folder.resolve("B.le"), "module B;   pause end");
        assertTrue(Cli.run("fmt", folder).expect(1).err().contains("error[syntax]"));
        assertEquals("module A;   emit end", Files.readString(broken));
        assertEquals("module B:\npause\nend\n", Files.readString(loose));
    }

    @Test
    void bytesThatCannotBeWrittenBackAreNotLost() throws IOException {
        byte[] bytes = ";; \u0081\nmodule M; pause end".getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("M.le"), bytes);
        assertTrue(Cli.run("fmt", file).expect(2).err().contains("would be lost"));
        assertArrayEquals(bytes, Files.readAllBytes(file));
    }

    private static String check(String text) {
        String formatted = format(text);
        assertEquals(formatted, format(formatted), () -> "a second pass on\n" + text);
        assertEquals(comments(text), comments(formatted), text);
        assertEquals(meaning(text), meaning(formatted), text);
        assertTrue(formatted.lines().noneMatch(line -> line.endsWith(" ")), formatted);
        return formatted;
    }

    private static String scatter(String program, Random random) {
        StringBuilder text = new StringBuilder();
        int spread = 6 + random.nextInt(60);
        for (Token token : Tokens.code(program)) {
            text.append(token.text())
                    .append(
                            switch (random.nextInt(spread)) {
                                case 0 -> " ;; c" + text.length() + "\n";
                                case 1 -> "\n\n;; c" + text.length() + "\n\t";
                                case 2 -> "\n\n\n";
                                case 3, 4 -> "\n ";
                                default -> " ";
                            });
        }
        return text.toString();
    }

    private static List<String> comments(String text) {
        return Tokens.scan(text).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(Token::text)
                .sorted()
                .toList();
    }

    /** The parser's model, without what only spells it. */
    static List<Object> meaning(String text) {
        ParsedFile parsed = SourceParser.parse(source(text));
        assertEquals(List.of(), parsed.errors(), text);
        List<Object> all = new ArrayList<>();
        for (LeModule module : parsed.model().getModules()) {
            all.add(Elaboration.interfaceOf(parsed, module));
            module.getSections().stream()
                    .filter(section -> !(section instanceof InputSection || section instanceof OutputSection))
                    .sorted(Comparator.comparingInt(section -> LeGrammar.rank(section.eClass())))
                    .flatMap(section -> section.eContents().stream())
                    .forEach(entry -> all.add(tree(entry)));
            if (module.getBody() instanceof Automaton automaton
                    && automaton.getTransitions().stream().noneMatch(Transition::isInitial)) {
                Transition initial = LeFactory.eINSTANCE.createTransition();
                initial.setInitial(true);
                initial.setTarget(LeFactory.eINSTANCE.createStateRef());
                initial.getTarget().setName(automaton.getStates().get(0).getName());
                automaton.getTransitions().add(0, initial);
            }
            all.add(tree(module.getBody()));
        }
        return all;
    }

    private static List<Object> tree(EObject element) {
        if (element instanceof Group group) {
            return tree(group.getInner());
        }
        List<Object> tree = new ArrayList<>(List.of(element.eClass().getName()));
        element.eClass()
                .getEAllAttributes()
                .forEach(attribute -> tree.add(
                        element.eGet(attribute) instanceof String text
                                ? LeGrammar.cleanSpelling(text)
                                : element.eGet(attribute)));
        element.eContents()
                .forEach(child -> tree.add(List.of(child.eContainingFeature().getName(), tree(child))));
        return tree;
    }

    private static String format(String text) {
        return Formatter.format(source(text));
    }

    private static SourceText source(String text) {
        return new SourceText(Path.of("M.le"), text);
    }
}
