package org.lelang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.base.FileNames;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.SourceIndex;

/**
 * A keyword or a construct on offer.
 *
 * @param pattern as for {@link Snippet#parse}; MAIN stands for the name of the file
 * @param keywords those whose descriptions explain it
 */
record Template(String label, String pattern, List<String> keywords) {
    static final List<Template> MODULES = List.of(
            of("module", "module <MAIN>:\nInput: <I>;\nOutput: <O>;\n\nloop { wait <I> >> emit <O>$ }\nend\n"),
            new Template(
                    "module with an automaton",
                    "module <MAIN>:\nInput: <I>;\nOutput: <O>;\n\nautomaton\n  state <off>;\n  state <on> / <O>;\n"
                            + "transition\n  initial -> <off>;\n  <off> <I> -> <on>;\n  <on> <I> -> <off>;$\nend\n",
                    List.of("module", "automaton")));

    static final List<Template> HEADER = List.of(
            of("Input", "Input: <I>;"), of("Output", "Output: <O>;"), of("Run", "Run: \"<folder>\": <Module>;"));

    static final Template AUTOMATON = of(
            "automaton",
            "automaton\n  state <idle>;\n  state <busy>;\ntransition\n  initial -> <idle>;\n"
                    + "  <idle> <tick> -> <busy>;");

    static final List<Template> ABORTS = List.of(
            of("abort", "abort {\n  <halt>\n} when <test>"),
            of("abort when delayed", "abort {\n  <halt>\n} when delayed <test>"));

    static final List<Template> STATEMENTS = List.of(
            of("emit", "emit <signal>"),
            word("pause"),
            of("wait", "wait <test>"),
            of("wait immediate", "wait immediate <test>"),
            of("present", "present <test> { <nothing> }"),
            of("present else", "present <test> {\n  <nothing>\n} else {\n  <pause>\n}"),
            of("loop", "loop {\n  <pause>\n}"),
            ABORTS.get(0),
            ABORTS.get(1),
            of("strong abort", "strong abort {\n  <halt>\n} when <test>"),
            of("weak abort", "weak abort {\n  <halt>\n} when <test>"),
            of("sustain", "sustain <signal>"),
            of("local", "local <S> {\n  <nothing>\n}"),
            of("run", "run <Module>"),
            new Template("parallel", "{\n  <nothing>\n||\n  <pause>\n}", List.of("||")),
            word("halt"),
            word("nothing"));

    static final List<Template> STATES = List.of(
            of("state", "state <name>;"),
            of("state / action", "state <name> / <signal>;"),
            of("state run", "state <name> run <Module>;"),
            of("state final", "state <name> final;"),
            word("transition"));

    static final List<Template> TRANSITIONS = List.of(
            of("initial", "initial -> <target>;"),
            new Template("transition", "<source> <test> -> <target>;", List.of("transition", "->")),
            new Template("transition / action", "<source> <test> / <signal> -> <target>;", List.of("/", "->")),
            of("strong", "strong <source> <test> -> <target>;"),
            of("weak", "weak <source> <test> -> <target>;"),
            of("final", "final <source> <test>;"));

    static Template word(String keyword) {
        return of(keyword, keyword);
    }

    static Template of(String label, String pattern) {
        return new Template(label, pattern, List.of(label.split(" ")));
    }

    /** For a caret at this offset, whose line's indentation the further lines take. */
    Proposal propose(SourceIndex file, int offset) {
        String stem = FileNames.stem(file.path());
        boolean free = Names.isLegal(stem) && file.module(stem).isEmpty();
        String own = pattern.replace("MAIN", free ? stem : "Name");
        String plain = Snippet.parse(own).text();
        return new Proposal(
                label,
                Optional.empty(),
                plain.equals(label) ? "" : plain.strip().replaceAll("\\s+", " "),
                keywords.stream()
                        .flatMap(keyword -> Keywords.describe(keyword).stream())
                        .collect(Collectors.joining("\n")),
                Snippet.parse(own.replace("\n", file.lineEnding() + file.indentAt(offset))),
                List.of());
    }
}
