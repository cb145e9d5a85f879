package org.lelang.compiler.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.StateMachine.State;
import org.lelang.syntax.tree.StateMachine.Transition;
import org.lelang.syntax.tree.TransitionKind;

/** The behaviour of an automaton, step by step as the language gives it. */
final class AutomatonActivity extends Activity {
    private final StateMachine automaton;
    private final Environment names;
    private boolean first = true;

    /** Null in the first instant, and for ever if no initial transition held. */
    private @Nullable State state;

    /** The state's run, until it has ended. */
    private @Nullable Activity run;

    private @Nullable Transition taken;
    private Xi finishes = Xi.ABSENT;

    AutomatonActivity(StateMachine automaton, Environment names) {
        this.automaton = automaton;
        this.names = names;
    }

    @Override
    Xi explore(Xi runs) {
        taken = null;
        finishes = Xi.ABSENT;
        State active = state;
        if (active == null) {
            tryEach(first ? automaton.initial() : List.of(), runs);
            return finishes;
        }
        active.action().forEach(emission -> names.emit((Emission) emission, runs));
        Xi goesOn = tryEach(active.leaving(TransitionKind.STRONG), runs);
        Xi runIsOver = run == null ? Xi.PRESENT : run.react(goesOn);
        goesOn = tryEach(active.leaving(TransitionKind.WEAK), goesOn).and(runIsOver);
        tryEach(active.leaving(TransitionKind.PLAIN), goesOn);
        return active.isFinal() ? goesOn : finishes;
    }

    @Override
    Activity remainder() {
        if (taken != null && taken.target().isPresent()) {
            enter(taken.target().getAsInt());
        } else if (first && automaton.initial().isEmpty()) {
            enter(0);
        } else if (run != null) {
            run = run.advance();
        }
        first = false;
        return this;
    }

    private void enter(int number) {
        State target = automaton.states().get(number);
        state = target;
        run = target.run().map(callee -> names.inside(callee).startBody()).orElse(null);
    }

    /** Gives whether they were tried and none was taken. */
    private Xi tryEach(List<Transition> transitions, Xi tried) {
        Xi none = tried;
        for (Transition transition : transitions) {
            if (none != Xi.ABSENT) {
                Xi holds = names.test(transition.test());
                Xi takes = none.and(holds);
                transition.action().forEach(emission -> names.emit((Emission) emission, takes));
                finishes = transition.isFinal() ? finishes.or(takes) : finishes;
                taken = takes == Xi.PRESENT ? transition : taken;
                none = none.and(holds.not());
            }
        }
        return none;
    }
}
