package org.lelang.automata.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;
import org.lelang.syntax.print.LeText;
import org.lelang.syntax.tree.TransitionKind;

/** Reads what the user types into a label or a property, with the one parser. What does not parse is refused. */
public final class Labels {
    /** The state of the module that a label is parsed in. */
    private static final String STATE = "_";

    /** Stands for a label, to find where the printer puts it. */
    private static final String PLACE = "@";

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
        Chart chart = parse(
                label,
                text -> LeText.automaton(List.of(LeText.state(List.of(text))), List.of()),
                "a state reads 'name final run Module / A, B'");
        return chart.states().get(0).spec().withGeometry(old.geometry());
    }

    /**
     * A transition with another test and action, and another kind if the label starts with one.
     *
     * @param isDeclared the names of the module, which such a word may be too
     */
    public static TransitionSpec transition(TransitionSpec old, String label, Predicate<String> isDeclared) {
        Token first = tokens(label).get(0);
        Optional<TransitionKind> kind = Stream.of(TransitionKind.STRONG, TransitionKind.WEAK)
                .filter(any -> first.is(LeText.keyword(any)))
                .findAny();
        if (kind.isEmpty()
                || isDeclared.test(first.text())
                        && module(body(old, label)).errors().isEmpty()) {
            return relabelled(old, label);
        }
        if (old.isInitial() || old.onlyEmits()) {
            throw new GestureRefusal((old.isInitial() ? "An initial transition" : "A transition with no target")
                    + " cannot be " + first.text() + ".");
        }
        return relabelled(old.withKind(kind.get()), label.substring(first.end()));
    }

    private static TransitionSpec relabelled(TransitionSpec old, String label) {
        Token first = tokens(label).get(0);
        if (first.kind() == Token.Kind.KEYWORD
                && LeGrammar.wordsOf(LeGrammar.rules().getTransitionRule()).contains(first.text())) {
            throw new GestureRefusal("'" + first.text() + "' is a keyword, not a signal.");
        }
        TransitionSpec read = parse(label, text -> body(old, text), "a label reads 'A and not B / X, Y'")
                .transitions()
                .get(0)
                .spec();
        return old.withLabel(read.test(), read.action());
    }

    /** An automaton whose one transition has a label. */
    private static List<String> body(TransitionSpec like, String label) {
        return LeText.automaton(
                List.of(LeText.state(List.of(STATE))),
                List.of(LeText.transition(like.isInitial() ? "" : STATE, label, "", STATE)));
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
        StateSpec read = state(StateSpec.named(""), LeText.join(List.of(STATE, LeText.run(text.strip()))));
        requireNone(read.action());
        return read.run();
    }

    public static String test(TransitionSpec of, String text) {
        TransitionSpec read = relabelled(of, text);
        requireNone(read.action());
        return read.test();
    }

    /** The emissions and assignments of an action, or nothing. */
    public static String action(String text) {
        return relabelled(TransitionSpec.between("", ""), LeText.action(text.strip()))
                .action();
    }

    /** The body of an automaton, as the chart of a module of its own, if it parses. */
    static Optional<Chart> body(String text) {
        ParsedFile file = module(List.of(text));
        return Chart.mainAutomaton(file).map(module -> Chart.of(file, module));
    }

    private static ParsedFile module(List<String> body) {
        return SourceParser.parse(new SourceText(Path.of("Label.le"), text(body)));
    }

    private static String text(List<String> body) {
        return LeText.lines(LeText.module("Label", body), "\n");
    }

    private static Chart parse(String label, Function<String, List<String>> body, String form) {
        ParsedFile file = module(body.apply(label.replaceAll("[\\r\\n]", " ")));
        if (file.errors().isEmpty()) {
            return Chart.of(file, file.model().getModules().get(0));
        }
        Diagnostic error = file.errors().get(0);
        if (error.code() == Code.LIMIT) {
            throw new GestureRefusal(error.message());
        }
        int at = error.location().offset() - text(body.apply(PLACE)).indexOf(PLACE);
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

    private static void requireNone(String action) {
        if (!action.isEmpty()) {
            throw new GestureRefusal("Signals to emit go in the action.");
        }
    }
}
