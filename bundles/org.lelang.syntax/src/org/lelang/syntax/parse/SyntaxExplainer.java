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

/**
 * Says in the user's words why the parser stopped at a token. The tokens before it follow the grammar, so the nearest
 * keyword that starts a construct, the <em>anchor</em>, tells what was being written.
 */
final class SyntaxExplainer extends Explainer {
    private static final String[] STATEMENT_WORDS = {
        "nothing", "pause", "halt", "emit", "sustain", "wait", "present", "loop", "abort", "local", "run", "weak",
        "strong", "{"
    };

    private final Function<String, OptionalInt> firstFault;

    /** Also takes what finds where the parser stops in this module, in another text of the same length. */
    SyntaxExplainer(SourceText source, List<Token> code, int offset, Function<String, OptionalInt> firstFault) {
        super(source, code, offset);
        this.firstFault = firstFault;
    }

    Diagnostic explain() {
        return inWrongCase()
                .or(() -> Misspellings.ofSign(found, source.text())
                        .or(() -> Misspellings.ofWord(found))
                        .map(advice -> at(found, advice)))
                .orElseGet(this::fromAnchor);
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

    private Diagnostic fromAnchor() {
        int anchor = fault - 1;
        while (anchor >= 0 && !isAnchor(anchor)) {
            anchor--;
        }
        if (anchor < 0) {
            return found.kind() == Token.Kind.END_OF_FILE
                    ? at(found, "the file holds no module; one reads 'module NAME: ... end'")
                    : expected("'module'", "");
        }
        List<Token> since = code.subList(anchor + 1, fault);
        String word = code.get(anchor).text();
        if (!word.equals("end") && code.subList(0, fault).stream().anyMatch(token -> token.is("automaton", "state"))) {
            return new AutomatonExplainer(this).explain();
        }
        return switch (word) {
            case "end" ->
                found.is("loop", "present", "abort")
                        ? afterEnd(found)
                        : expected("'module' or the end of the file after 'end'", "");
            case "module" -> inModuleHead(since);
            case "Input", "Output", "input", "output" -> inSignalList(since, ";");
            case "local" -> inSignalList(since, "{");
            case "Run" ->
                before.is(";") || before.isName() ? expectedStatement() : expected("'Run: \"folder\" : MODULE;'", "");
            case "emit", "sustain" -> since.isEmpty() ? expectedName("a signal") : afterStatement();
            case "loop", "abort" ->
                since.isEmpty()
                        ? expected("'{' after '" + word + "'", "; its body stands in braces")
                        : expectedStatement();
            case "wait", "when" -> inTest(since).orElseGet(this::afterStatement);
            case "present" -> inTest(since).orElseGet(this::expectedStatement);
            case "run" ->
                since.isEmpty() ? expectedName("a module") : inRenamings().orElseGet(this::afterStatement);
            case "nothing", "pause", "halt" -> afterStatement();
            default -> expectedStatement();
        };
    }

    private boolean isAnchor(int i) {
        Token token = code.get(i);
        if (token.is("input", "output")) {
            return i >= 2
                    && (code.get(i - 1).is(";")
                            || code.get(i - 2).is("module")
                            || i >= 3 && code.get(i - 3).is("module"));
        }
        if (token.is("sustain")) {
            return i >= 1
                    && (code.get(i - 1).is(";", ">>", "||", "{", "else")
                            || code.get(i + 1).isName());
        }
        return token.is(">>", "||") || token.kind() == Token.Kind.KEYWORD && !token.is("and", "or", "not", "tick");
    }

    private Diagnostic afterEnd(Token word) {
        return at(word, "a plain 'end' closes a module, and braces close a statement; remove '" + word.text() + "'");
    }

    private Diagnostic inModuleHead(List<Token> since) {
        if (since.isEmpty()) {
            boolean closes = fault >= 2 && code.get(fault - 2).is("end") && fault == code.size() - 1;
            return closes ? afterEnd(before) : expectedName("a module");
        }
        return since.size() == 1 ? missing("':' after the module's name") : expectedStatement();
    }

    private Diagnostic inSignalList(List<Token> since, String closer) {
        if (since.stream().anyMatch(token -> token.is(closer))) {
            return expectedStatement();
        }
        if (since.isEmpty() || !before.isName()) {
            return expectedName("a signal");
        }
        if (found.is(":") && before.is("input", "output")) {
            return at(code.get(fault - 2), "';' is missing after the list of signals");
        }
        return missing("'" + closer + "' after the list of signals");
    }

    private Diagnostic expectedStatement() {
        if (found.is("}") && before.is("{")) {
            return at(found, "braces cannot be empty; write 'nothing' between them");
        }
        if (before.is("weak", "strong")) {
            return expected("'abort' after '" + before.text() + "'", "");
        }
        if (found.is("weak", "strong")) {
            return at(found, "'" + found.text() + "' must be followed by 'abort'");
        }
        if (found.is("[", "(")) {
            return at(found, "statements are grouped with braces in LE: '{ ... }'");
        }
        return expected(
                before.is(">>", "||", "else") ? "a statement after '" + before.text() + "'" : "a statement", "");
    }

    private Diagnostic afterStatement() {
        Deque<Integer> open = new ArrayDeque<>();
        int lastClosed = 0;
        for (int i = 0; i < fault; i++) {
            if (code.get(i).is("{")) {
                open.push(i);
            } else if (code.get(i).is("}") && !open.isEmpty()) {
                lastClosed = open.pop();
            }
        }
        if (before.is("}") && lastClosed > 0 && code.get(lastClosed - 1).is("abort")) {
            return expected("'when' and a test after the body of 'abort'", "");
        }
        if (found.is(STATEMENT_WORDS)) {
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
