package org.lelang.compiler.interpret;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.StateMachine.State;
import org.lelang.syntax.tree.StateMachine.Transition;
import org.lelang.syntax.tree.TransitionKind;

/**
 * The behaviour of an automaton, step by step as the language gives it. Nothing follows it in its module, so nothing
 * reads the stores that it finishes with.
 */
final class AutomatonActivity extends Activity {
    private final StateMachine automaton;
    private final Environment names;
    private boolean first = true;

    /** Null in the first instant, and for ever if no initial transition held. */
    private @Nullable State state;

    /** The state's run, until it has ended. */
    private @Nullable Activity run;

    /** The state's transitions that have a count, and whether each holds now. */
    private final Map<Transition, Lookout> counts = new IdentityHashMap<>();

    private final Map<Transition, Xi> due = new IdentityHashMap<>();
    private @Nullable Transition taken;
    private Xi finishes = Xi.ABSENT;

    AutomatonActivity(StateMachine automaton, Environment names) {
        this.automaton = automaton;
        this.names = names;
    }

    @Override
    Termination explore(Flow in) {
        taken = null;
        finishes = Xi.ABSENT;
        State active = state;
        if (active == null) {
            tryEach(first ? automaton.initial() : List.of(), in);
            return Termination.endingIf(finishes, in);
        }
        Flow acted = names.perform(active.action(), in);
        counts.forEach((transition, count) -> due.put(transition, count.look(acted)));
        Flow goesOn = tryEach(active.leaving(TransitionKind.STRONG), acted);
        Xi runIsOver = run == null ? Xi.PRESENT : run.react(goesOn).ends().runs();
        goesOn = tryEach(active.leaving(TransitionKind.WEAK), goesOn).when(runIsOver);
        tryEach(active.leaving(TransitionKind.PLAIN), goesOn);
        return Termination.endingIf(active.isFinal() ? goesOn.runs() : finishes, in);
    }

    @Override
    Activity remainder() {
        if (taken != null && taken.target().isPresent()) {
            enter(taken.target().getAsInt());
        } else if (first && automaton.initial().isEmpty()) {
            enter(0);
        } else {
            run = run == null ? null : run.advance();
            counts.values().forEach(Lookout::advance);
        }
        first = false;
        return this;
    }

    private void enter(int number) {
        State target = automaton.states().get(number);
        state = target;
        run = target.run().map(callee -> new Scopes.Calling(callee, names)).orElse(null);
        counts.clear();
        due.clear();
        for (Transition transition : target.leaving()) {
            if (transition.count().isPresent()) {
                counts.put(transition, new Lookout(transition.count(), transition.test(), true, names));
            }
        }
    }

    /** Gives the way on where they were tried and none was taken. */
    private Flow tryEach(List<Transition> transitions, Flow tried) {
        Flow none = tried;
        for (Transition transition : transitions) {
            if (none.isPossible()) {
                Xi counted = due.get(transition);
                Xi holds = counted == null ? names.test(transition.test(), none) : counted;
                Flow takes = names.perform(transition.action(), none.when(holds));
                finishes = transition.isFinal() ? finishes.or(takes.runs()) : finishes;
                taken = takes.isSure() ? transition : taken;
                none = none.when(holds.not());
            }
        }
        return none;
    }
}
