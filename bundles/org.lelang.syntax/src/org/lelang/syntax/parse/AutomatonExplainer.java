package org.lelang.syntax.parse;

import java.util.List;
import java.util.Optional;
import org.lelang.base.Diagnostic;

/** Explains a syntax error in an automaton, from the state or the transition that was being written. */
final class AutomatonExplainer extends Explainer {
    private static final String STATE_FORM =
            "; a state reads 'state NAME final run MODULE / SIGNALS;', with only NAME required";
    private static final String TRANSITION_FORM = "; a transition reads 'STATE TEST / SIGNALS -> STATE;'";

    AutomatonExplainer(Explainer place) {
        super(place);
    }

    Diagnostic explain() {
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
        return misspelt.or(this::inTest).orElseGet(() -> inTransitions ? inTransition(item) : inState(item));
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
        return inLabel(item, "transition", TRANSITION_FORM);
    }

    private Diagnostic inLabel(List<Token> item, String what, String form) {

        if (item.stream().anyMatch(token -> token.is("geometry")) && !before.is(">") && !startsLine()) {
            return expected("the rest of the geometry", "; it reads 'geometry: <x,y>'");
        }
        if (before.is("/") && found.kind() == Token.Kind.NUMBER && what.equals("transition")) {
            return at(before, "in a transition '/' starts the action; put a division in parentheses");
        }
        if (before.is("/", ",")) {
            return expectedName("a signal to emit");
        }
        return startsLine() || found.is("state", "transition", "end")
                ? missing("';' at the end of the " + what)
                : expected("';'", form);
    }
}
