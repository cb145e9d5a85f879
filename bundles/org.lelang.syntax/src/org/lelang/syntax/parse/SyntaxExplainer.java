package org.lelang.syntax.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;

/**
 * Says in the user's words why the parser stopped at a token. The tokens before it follow the grammar, so the nearest
 * keyword that starts a construct, the <em>anchor</em>, tells what was being written.
 */
final class SyntaxExplainer {
    private static final String[] STATEMENT_WORDS = {
        "nothing", "pause", "halt", "emit", "sustain", "wait", "present", "loop", "abort", "local", "run", "weak",
        "strong", "{"
    };
    private static final String STATE_FORM =
            "; a state reads 'state NAME final run MODULE / SIGNALS;', with only NAME required";
    private static final String TRANSITION_FORM = "; a transition reads 'STATE TEST / SIGNALS -> STATE;'";

    private final SourceText source;
    private final List<Token> code;
    private final int fault;
    private final Token found;
    private final Token before;

    /** Takes the tokens of one module and the one after it, and the offset where the parser stopped. */
    SyntaxExplainer(SourceText source, List<Token> code, int offset) {
        this.source = source;
        this.code = code;
        fault = IntStream.range(0, code.size())
                .filter(i -> code.get(i).end() > offset)
                .findFirst()
                .orElse(code.size() - 1);
        found = code.get(fault);
        before = code.get(Math.max(fault - 1, 0));
    }

    Diagnostic explain() {
        return Misspellings.ofSign(found, source.text())
                .or(() -> Misspellings.ofWord(found))
                .map(advice -> at(found, advice))
                .orElseGet(this::fromAnchor);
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
            return inAutomaton();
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

    /** The error, if the tokens are not yet a whole test. */
    private Optional<Diagnostic> inTest(List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        boolean complete = false;
        for (Token token : tokens) {
            if (complete && open.isEmpty() && token.is("{", "}")) {
                return Optional.empty();
            }
            if (token.is("{", "(", "[")) {
                open.push(token);
            } else if (token.is("}", ")", "]")) {
                open.poll();
            }
            complete = token.isName() || token.is("tick", "}", ")", "]");
        }
        if (!complete) {
            return Optional.of(expectedName("a signal to test"));
        }
        return Optional.ofNullable(open.peek())
                .map(bracket -> expected(
                        "'and', 'or' or '" + "})]".charAt("{([".indexOf(bracket.text())) + "' in this test", ""));
    }

    private Optional<Diagnostic> inRenamings() {
        int i = fault - 1;
        while (i > 0 && !code.get(i).is("[", "]", "run", "transition")) {
            i--;
        }
        if (!code.get(i).is("[") || !code.get(i - 2).is("run")) {
            return Optional.empty();
        }
        String form = "; a renaming reads [callerSignal\\calleeSignal]";
        if (!before.isName()) {
            return Optional.of(expected("a signal's name", form));
        }
        return Optional.of(code.get(fault - 2).is("\\") ? missing("']' after the renamings") : expected("'\\'", form));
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

    private Diagnostic inAutomaton() {
        int start = fault;
        while (!code.get(start - 1).is(";", "transition", "automaton")
                && !code.get(start).is("state")
                && !(start >= 2 && code.get(start - 2).is("->"))) {
            start--;
        }
        List<Token> item = code.subList(start, fault);
        Optional<Diagnostic> misspelt = item.stream()
                .limit(1)
                .flatMap(first -> Misspellings.ofWord(first).map(advice -> at(first, advice)).stream())
                .findAny();
        boolean inTransitions = code.subList(0, fault).stream().anyMatch(token -> token.is("transition"));
        return misspelt.or(this::inRenamings).orElseGet(() -> inTransitions ? inTransition(item) : inState(item));
    }

    private Diagnostic inState(List<Token> item) {
        if (before.is("state") || before.is(":") && item.size() == 2) {
            return expectedName("a state");
        }
        if (before.is(";", "automaton")) {
            return expected(before.is(";") ? "'state' or 'transition'" : "'state'", "");
        }
        return inLabel(item, "state", STATE_FORM);
    }

    private Diagnostic inTransition(List<Token> item) {
        if (item.isEmpty() || before.is(":") && item.size() == 1) {
            return fault == code.size() - 1
                    ? missing("'end' at the end of the module")
                    : expected("a transition or 'end'", TRANSITION_FORM);
        }
        if (before.is("->")
                || before.is("final", "weak", "strong") && !item.get(0).is("initial")) {
            return expectedName("a state");
        }
        boolean inTheTest =
                item.stream().noneMatch(token -> token.is("/", "geometry")) && !before.is("initial", "final");
        return (inTheTest ? inTest(item) : Optional.<Diagnostic>empty())
                .orElseGet(() -> inLabel(item, "transition", TRANSITION_FORM));
    }

    private Diagnostic inLabel(List<Token> item, String what, String form) {
        if (before.is("run")) {
            return expectedName("a module");
        }
        if (item.stream().anyMatch(token -> token.is("geometry")) && !before.is(">") && !startsLine()) {
            return expected("the rest of the geometry", "; it reads 'geometry: <x,y>'");
        }
        if (before.is("/", ",")) {
            return expectedName("a signal to emit");
        }
        return startsLine() || found.is("state", "transition", "end")
                ? missing("';' at the end of the " + what)
                : expected("';'", form);
    }

    private boolean startsLine() {
        return source.locate(found.offset(), 0).line()
                > source.locate(before.offset(), 0).line();
    }

    private Diagnostic expectedName(String what) {
        if (found.kind() == Token.Kind.NUMBER) {
            return at(found, "a name cannot start with a digit");
        }
        boolean meantAsName = found.kind() == Token.Kind.KEYWORD && !startsLine();
        return expected("the name of " + what, meantAsName ? ", which is a keyword" : "");
    }

    private Diagnostic expected(String what, String advice) {
        boolean atEnd = found.kind() == Token.Kind.END_OF_FILE;
        String ending = Misspellings.nearestKeyword(found)
                .map(keyword -> "; did you mean '" + keyword + "'?")
                .orElse(advice);
        return at(
                atEnd ? before : found,
                "expected " + what + ", but " + (atEnd ? "the file ends" : "found '" + found.text() + "'") + ending);
    }

    /** What was left out belongs to the token before it, unless the next one is on the same line. */
    private Diagnostic missing(String what) {
        int space = what.indexOf(' ');
        return startsLine() || found.kind() == Token.Kind.END_OF_FILE
                ? at(before, what.substring(0, space) + " is missing" + what.substring(space))
                : expected(what, "");
    }

    private Diagnostic at(Token token, String message) {
        return new Diagnostic(
                Code.SYNTAX, source.locate(token.offset(), token.text().length()), message);
    }
}
