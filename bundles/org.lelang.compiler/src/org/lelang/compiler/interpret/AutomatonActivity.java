package org.lelang.compiler.interpret;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.Transition;

/** The behaviour of an automaton, step by step as the language gives it. */
final class AutomatonActivity extends Activity {
    private final Automaton automaton;
    private final Environment names;
    private boolean first = true;
    /** Null in the first instant, and for ever if no initial transition held. */
    private @Nullable State state;
    /** The state's run, until it has ended. */
    private @Nullable Activity run;

    private @Nullable Transition taken;
    private Xi finishes = Xi.ABSENT;

    AutomatonActivity(Automaton automaton, Environment names) {
        this.automaton = automaton;
        this.names = names;
    }

    @Override
    Xi explore(Xi runs) {
        taken = null;
        finishes = Xi.ABSENT;
        State active = state;
        if (active == null) {
            tryEach(transition -> first && transition.isInitial(), runs);
            return finishes;
        }
        emit(active.getAction(), runs);
        Predicate<Transition> leaves = transition ->
                !transition.isInitial() && transition.getSource().getName().equals(active.getName());
        Xi goesOn = tryEach(leaves.and(Transition::isStrong), runs);
        Xi runIsOver = run == null ? Xi.PRESENT : run.react(goesOn);
        goesOn = tryEach(leaves.and(Transition::isWeak), goesOn).and(runIsOver);
        tryEach(leaves.and(transition -> !transition.isStrong() && !transition.isWeak()), goesOn);
        return active.isFinal() ? goesOn : finishes;
    }

    @Override
    Activity remainder() {
        if (taken != null && taken.getTarget() != null) {
            String target = taken.getTarget().getName();
            enter(automaton.getStates().stream()
                    .filter(candidate -> candidate.getName().equals(target))
                    .findFirst()
                    .orElseThrow());
        } else if (first && automaton.getTransitions().stream().noneMatch(Transition::isInitial)) {
            enter(automaton.getStates().get(0));
        } else if (run != null) {
            run = run.advance();
        }
        first = false;
        return this;
    }

    private void enter(State target) {
        state = target;
        run = target.getRun() == null ? null : names.inside(target.getRun()).startBody();
    }

    /** Gives whether they were tried and none was taken. */
    private Xi tryEach(Predicate<Transition> which, Xi tried) {
        Xi none = tried;
        for (Transition transition : automaton.getTransitions()) {
            if (none != Xi.ABSENT && which.test(transition)) {
                Xi holds = names.test(transition.getTest());
                Xi takes = none.and(holds);
                emit(transition.getAction(), takes);
                finishes = transition.isFinal() ? finishes.or(takes) : finishes;
                taken = takes == Xi.PRESENT ? transition : taken;
                none = none.and(holds.not());
            }
        }
        return none;
    }

    private void emit(@Nullable Action action, Xi runs) {
        if (action != null) {
            action.getSignals().forEach(signal -> names.emit(signal, runs));
        }
    }
}
