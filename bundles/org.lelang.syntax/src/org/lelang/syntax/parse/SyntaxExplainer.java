package org.lelang.syntax.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.syntax.grammar.Vocabulary;

/** Says in the user's words why the parser stopped at a token, from what it was reading and what it would take. */
final class SyntaxExplainer extends Explainer {
    private final Function<String, OptionalInt> firstFault;

    private SyntaxExplainer(
            SourceText source, Expectation parser, int fault, Function<String, OptionalInt> firstFault) {
        super(source, parser, fault);
        this.firstFault = firstFault;
    }

    /**
     * Takes the tokens of one module and the one after it, how far the parser got, and what finds where it stops in
     * this module, in another text of the same length.
     */
    static Diagnostic explain(
            SourceText source,
            List<Token> code,
            List<ParsePoint> matched,
            int fault,
            Function<String, OptionalInt> firstFault) {
        Expectation parser = new Expectation(code, matched, fault);
        // Any word may start an assignment. If nothing like one follows, the word itself is what does not fit.
        boolean isStrayWord = parser.unfinished().equals("Assign")
                && parser.takes(":=")
                && !code.get(fault).is("=", "==");
        return isStrayWord
                ? new SyntaxExplainer(source, new Expectation(code, matched, fault - 1), fault - 1, firstFault)
                        .explain()
                : new SyntaxExplainer(source, parser, fault, firstFault).explain();
    }

    private Diagnostic explain() {
        return inWrongCase()
                .or(() -> Misspellings.ofSign(found, before, source.text())
                        .filter(advice -> found.is(">"))
                        .map(advice -> at(before, advice)))
                .or(() -> Misspellings.ofSign(before, found, source.text())
                        .or(() -> Misspellings.ofWord(found))
                        .map(advice -> at(found, advice)))
                .or(() -> new DataExplainer(this).explain())
                .orElseGet(this::fromRule);
    }

    /**
     * A keyword in the wrong case may read as something else, so that the parser stops before or after it. It is the
     * word nearby whose mending lets the parser get further.
     */
    private Optional<Diagnostic> inWrongCase() {
        for (Token word : code.subList(Math.max(0, fault - 2), Math.min(code.size(), fault + 2))) {
            for (String keyword : Misspellings.otherCases(word)) {
                String text = source.text().substring(0, word.offset())
                        + keyword
                        + source.text().substring(word.end());
                if (firstFault.apply(text).orElse(Integer.MAX_VALUE) > Math.max(found.offset(), word.end())) {
                    return Optional.of(at(word, Misspellings.wrongCase(keyword, word.text())));
                }
            }
        }
        return Optional.empty();
    }

    private Diagnostic fromRule() {
        if (fault == 0) {
            return found.kind() == Token.Kind.END_OF_FILE
                    ? at(found, "the file holds no module; one reads 'module NAME: ... end'")
                    : expected("'module'", "");
        }
        if (parser.isIn("Automaton")) {
            return new AutomatonExplainer(this).explain();
        }
        if (parser.takes("nothing")) {
            return expectedStatement();
        }
        return inTest().orElseGet(() -> switch (parser.unfinished()) {
            case "" ->
                found.is("loop", "present", "abort", "if", "every", "repeat", "suspend", "trap", "var")
                        ? afterEnd(found)
                        : expected("'module' or the end of the file after 'end'", "");
            case "LeModule" -> parser.takes(">>") ? afterStatement() : inModuleHead();
            case "InputSection", "OutputSection" -> inSignalList(";");
            case "Local" -> inSignalList("{");
            case "RunSection", "RunFolder" -> expected("'Run: \"folder\" : MODULE;'", "");
            case "Emit", "Sustain" -> expectedName("a signal");
            case "Loop", "Abort" -> inLoopOrAbort();
            default -> afterStatement();
        });
    }

    private Diagnostic inLoopOrAbort() {
        if (parser.takes("when")) {
            return expected("'when' and a test after the body of 'abort'", "");
        }
        return parser.takes("abort")
                ? at(before, "'" + before.text() + "' must be followed by 'abort'")
                : expected("'{' after '" + before.text() + "'", "; its body stands in braces");
    }

    private Diagnostic afterEnd(Token word) {
        return at(word, "a plain 'end' closes a module, and braces close a statement; remove '" + word.text() + "'");
    }

    private Diagnostic inModuleHead() {
        if (before.is("module")) {
            boolean closes = fault >= 2 && code.get(fault - 2).is("end") && fault == code.size() - 1;
            return closes ? afterEnd(before) : expectedName("a module");
        }
        return missing("':' after the module's name");
    }

    private Diagnostic inSignalList(String closer) {
        if (!parser.takes(closer)) {
            return expectedName("a signal");
        }

        return missing("'" + closer + "' after the list of signals");
    }

    private Diagnostic expectedStatement() {
        if (found.is("}") && before.is("{")) {
            return at(found, "braces cannot be empty; write 'nothing' between them");
        }
        if (found.is("[", "(")) {
            return at(found, "statements are grouped with braces in LE: '{ ... }'");
        }
        return expected(
                before.is(">>", "||", "else") ? "a statement after '" + before.text() + "'" : "a statement", "");
    }

    private Diagnostic afterStatement() {
        Deque<Integer> open = new ArrayDeque<>();

        for (int i = 0; i < fault; i++) {
            if (code.get(i).is("{")) {
                open.push(i);
            } else if (code.get(i).is("}") && !open.isEmpty()) {
                open.pop();
            }
        }

        if (Vocabulary.STATEMENT_STARTS.contains(found.text())
                || found.isName() && code.get(fault + 1).is(":=")) {
            return at(found, "'>>' or '||' is missing before '" + found.text() + "'");
        }
        if (!open.isEmpty() && (found.is("end", "when") || fault == code.size() - 1)) {
            Location brace = source.locate(code.get(open.element()).offset(), 1);
            return at(
                    fault == code.size() - 1 ? before : found,
                    "'}' is missing: the '{' at line " + brace.line() + ", column " + brace.column()
                            + " is still open");
        }
        return switch (found.text()) {
            case ";" -> at(found, "LE writes a sequence with '>>', and puts no ';' after a statement");
            case "," -> at(found, "a statement takes one signal; join two statements with '>>' or '||'");
            case "}" -> at(found, "this '}' closes no '{'");
            case "else" -> at(found, "this 'else' follows no 'present'; a branch of several statements needs braces");
            default ->
                fault == code.size() - 1
                        ? missing("'end' at the end of the module")
                        : expected(open.isEmpty() ? "'>>', '||' or 'end'" : "'>>', '||' or '}'", "");
        };
    }
}
