package org.lelang.syntax.parse;

import java.util.List;
import java.util.Optional;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;
import org.lelang.syntax.grammar.TokenTypes;

/** The token where the parser stopped, and the wordings that statements and automata share. */
abstract class Explainer {
    final SourceText source;
    final Expectation parser;
    final List<Token> code;
    final int fault;
    final Token found;
    final Token before;

    /** Takes the number of the token where the parser stopped. */
    Explainer(SourceText source, Expectation parser, int fault) {
        this.source = source;
        this.parser = parser;
        this.fault = fault;
        code = parser.code();
        found = code.get(fault);
        before = code.get(Math.max(fault - 1, 0));
    }

    Explainer(Explainer place) {
        this(place.source, place.parser, place.fault);
    }

    /** The error, if the parser is inside a test or a list of renamings. */
    Optional<Diagnostic> inTest() {
        String form = "; a renaming reads [callerSignal\\calleeSignal]";
        return Optional.ofNullable(
                switch (parser.unfinished()) {
                    case "Operand" ->
                        parser.takesExpression()
                                ? expectedName("a signal to test")
                                : expected("'and', 'or' or " + TokenTypes.name(parser.next()) + " in this test", "");
                    case "Or", "And", "Not", "Wait" -> expectedName("a signal to test");
                    case "Present", "Abort" -> parser.takesExpression() ? expectedName("a signal to test") : null;
                    case "Renaming" ->
                        code.get(fault - 2).is("/")
                                ? at(code.get(fault - 2), "expected '\\', but found '/'" + form)
                                : expected(before.is("\\") ? "a signal's name" : "'\\'", form);
                    case "Run" -> {
                        if (before.is("run")) {
                            yield expectedName("a module");
                        }
                        yield before.isName() ? missing("']' after the renamings") : expected("a signal's name", form);
                    }
                    default -> null;
                });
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
