package org.lelang.syntax.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;

/** The token where the parser stopped, and the wordings that statements and automata share. */
abstract class Explainer {
    final SourceText source;
    final List<Token> code;
    final int fault;
    final Token found;
    final Token before;

    /** Takes the tokens of one module and the one after it, and the offset where the parser stopped. */
    Explainer(SourceText source, List<Token> code, int offset) {
        this.source = source;
        this.code = code;
        fault = IntStream.range(0, code.size())
                .filter(i -> code.get(i).end() > offset)
                .findFirst()
                .orElse(code.size() - 1);
        found = code.get(fault);
        before = code.get(Math.max(fault - 1, 0));
    }

    /** The error, if the tokens are not yet a whole test. */
    Optional<Diagnostic> inTest(List<Token> tokens) {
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

    Optional<Diagnostic> inRenamings() {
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

    boolean startsLine() {
        return source.locate(found.offset(), 0).line()
                > source.locate(before.offset(), 0).line();
    }

    Diagnostic expectedName(String what) {
        if (found.kind() == Token.Kind.NUMBER) {
            return at(found, "a name cannot start with a digit");
        }
        boolean meantAsName = found.kind() == Token.Kind.KEYWORD && !startsLine();
        return expected("the name of " + what, meantAsName ? ", which is a keyword" : "");
    }

    Diagnostic expected(String what, String advice) {
        boolean atEnd = found.kind() == Token.Kind.END_OF_FILE;
        String ending = Misspellings.nearestKeyword(found)
                .map(keyword -> "; did you mean '" + keyword + "'?")
                .orElse(advice);
        return at(
                atEnd ? before : found,
                "expected " + what + ", but " + (atEnd ? "the file ends" : "found '" + found.text() + "'") + ending);
    }

    /** What was left out belongs to the token before it, unless the next one is on the same line. */
    Diagnostic missing(String what) {
        int space = what.indexOf(' ');
        return startsLine() || found.kind() == Token.Kind.END_OF_FILE
                ? at(before, what.substring(0, space) + " is missing" + what.substring(space))
                : expected(what, "");
    }

    Diagnostic at(Token token, String message) {
        return new Diagnostic(
                Code.SYNTAX, source.locate(token.offset(), token.text().length()), message);
    }
}
