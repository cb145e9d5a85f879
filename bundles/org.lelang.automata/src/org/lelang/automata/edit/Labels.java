package org.lelang.automata.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;

/** Reads what the user types into a label or a property, with the one parser. What does not parse is refused. */
public final class Labels {
    private Labels() {}

    /** A state with another name, {@code final}, {@code run} and action. */
    public static StateSpec state(StateSpec old, String label) {
        List<Token> tokens = tokens(label);
        if (!tokens.get(0).isName()) {
            throw new GestureRefusal(
                    tokens.get(0).kind() == Token.Kind.KEYWORD
                            ? "'" + tokens.get(0).text() + "' is a keyword; choose another name."
                            : "A state needs a name: letters, digits and _, not starting with a digit.");
        }
        Chart chart = parse("state ", label, "; transition", "a state reads 'name final run Module / A, B'");
        return chart.states().get(0).spec().withGeometry(old.geometry());
    }

    /** A transition with another test and action. */
    public static TransitionSpec transition(TransitionSpec old, String label) {
        if (tokens(label).get(0).is("final")) {
            throw new GestureRefusal("'final' is a keyword, not a signal.");
        }
        TransitionSpec read = parse(
                        "state s; transition initial ", label, " -> s;", "a label reads 'A and not B / X, Y'")
                .transitions()
                .get(0)
                .spec();
        return old.withLabel(read.test(), read.action());
    }

    public static String name(String text) {
        StateSpec read = state(StateSpec.named(""), text);
        if (!read.label().equals(read.name())) {
            throw new GestureRefusal("A name is one word of letters, digits and _.");
        }
        return read.name();
    }

    /** The module and the renamings of a {@code run}, or nothing. */
    public static String run(String text) {
        requireNoSlash(text);
        return text.isBlank() ? "" : state(StateSpec.named(""), "s run " + text).run();
    }

    public static String test(String text) {
        requireNoSlash(text);
        return transition(TransitionSpec.between("", ""), text).test();
    }

    /** The signals of an action, or nothing. */
    public static String action(String text) {
        return text.isBlank()
                ? ""
                : transition(TransitionSpec.between("", ""), "/ " + text).action();
    }

    /** The body of an automaton, as the chart of a module of its own, if it parses. */
    static Optional<Chart> body(String text) {
        ParsedFile file = module(text);
        return Chart.mainAutomaton(file).map(module -> Chart.of(file, module));
    }

    private static ParsedFile module(String body) {
        return SourceParser.parse(new SourceText(Path.of("Label.le"), "module Label: automaton\n" + body + "\nend"));
    }

    private static Chart parse(String before, String label, String after, String form) {
        String line = before + label.replaceAll("[\\r\\n]", " ") + after;
        ParsedFile file = module(line);
        if (file.errors().isEmpty()) {
            return Chart.of(file, file.model().getModules().get(0));
        }
        Diagnostic error = file.errors().get(0);
        if (error.code() == Code.LIMIT) {
            throw new GestureRefusal(error.message());
        }
        int at = error.location().line() == 2 ? error.location().column() - 1 - before.length() : label.length();
        // The parser's own message speaks of the text around the label, which the user has not written.
        String fault = Tokens.code(label).stream()
                .filter(token -> token.end() > at && !token.text().isEmpty())
                .findFirst()
                .map(token -> "'" + token.text() + "' cannot stand here")
                .orElse("Something is missing at the end");
        throw new GestureRefusal(fault + "; " + form + ".");
    }

    private static List<Token> tokens(String label) {
        List<Token> tokens = Tokens.scan(label);
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.COMMENT) {
                throw new GestureRefusal("A label cannot hold a comment; write it in the text.");
            }
            if (token.is(";", "->", ":")) {
                throw new GestureRefusal("A label cannot hold '" + token.text() + "'.");
            }
        }
        return tokens;
    }

    private static void requireNoSlash(String text) {
        if (text.contains("/")) {
            throw new GestureRefusal("Signals to emit go in the action.");
        }
    }
}
