package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lelang.base.IntList;
import org.lelang.circuit.module.Phase;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.StateRef;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.scope.Transitions;

/** One part of an automaton. Each state has a register of its own here; finalization packs them. */
final class AutomatonTranslator {
    private final Wiring wiring;
    private final ModuleTranslator module;
    private final Automaton automaton;
    private final Transitions transitions;
    private final int reset;
    private final IntList endings = new IntList();

    AutomatonTranslator(Wiring wiring, Automaton automaton, int reset) {
        this.wiring = wiring;
        this.automaton = automaton;
        this.reset = reset;
        module = wiring.module();
        transitions = new Transitions(automaton);
        // States are numbered in the order of the text.
        automaton.getStates().forEach(module::register);
    }

    /** The first instant, which only tries the initial transitions. Gives the literal that says that it ends. */
    int start(int set) {
        wiring.probe(automaton, set);
        if (transitions.initial().isEmpty()) {
            enter(automaton.getStates().get(0), set);
        } else {
            wiring.rest(automaton, tryInOrder(transitions.initial(), set), reset);
        }
        return wiring.or(automaton, endings.toArray());
    }

    Resumed resume(int set) {
        IntList active = new IntList();
        for (State state : automaton.getStates()) {
            active.add(wiring.read(module.register(state)));
            react(state, wiring.and(state, active.last(), set));
        }
        if (module.hasRegister(automaton)) {
            active.add(wiring.read(module.register(automaton)));
            wiring.rest(automaton, wiring.and(automaton, active.last(), set), reset);
        }
        return new Resumed(wiring.or(automaton, endings.toArray()), wiring.or(automaton, active.toArray()));
    }

    private void react(State state, int reacts) {
        wiring.probe(state, reacts);
        emit(state.getAction(), reacts);
        int noStrong = tryInOrder(transitions.leaving(state.getName(), Transitions.Kind.STRONG), reacts);
        int noWeak = tryInOrder(transitions.leaving(state.getName(), Transitions.Kind.WEAK), noStrong);
        int runIsOver =
                state.getRun() == null ? TRUE : run(state.getRun(), noStrong, wiring.or(state, reset, not(noWeak)));
        int mayLeave = wiring.and(state, noWeak, runIsOver);
        wiring.rest(state, wiring.and(state, noWeak, not(runIsOver)), reset);
        if (state.isFinal()) {
            endings.add(mayLeave);
        } else {
            wiring.rest(
                    state, tryInOrder(transitions.leaving(state.getName(), Transitions.Kind.PLAIN), mayLeave), reset);
        }
    }

    /** Starts or resumes a state's run, and gives the literal that says that it has ended, now or earlier. */
    private int run(Run run, int reacts, int resetRun) {
        int entered = wiring.read(module.entryRegister());
        int starts = wiring.and(run, reacts, entered);
        wiring.probe(run, starts);
        Resumed started = wiring.call(run, Phase.START, starts, resetRun);
        Resumed resumed = wiring.call(run, Phase.RESUME, reacts, resetRun);
        return wiring.or(run, started.ends(), resumed.ends(), wiring.and(run, not(entered), not(resumed.active())));
    }

    /**
     * Takes the first transition whose test holds, and gives the literal that says that they were tried and none did.
     */
    private int tryInOrder(List<Transition> candidates, int tried) {
        int none = tried;
        for (Transition transition : candidates) {
            int holds = transition.getTest() == null ? TRUE : wiring.test(transition, transition.getTest());
            take(transition, wiring.and(transition, none, holds));
            none = wiring.and(transition, none, not(holds));
        }
        return none;
    }

    private void take(Transition transition, int taken) {
        wiring.probe(transition, taken);
        emit(transition.getAction(), taken);
        if (transition.isFinal()) {
            endings.add(taken);
        } else if (transition.getTarget() == null) {
            wiring.rest(state(transition.getSource()), taken, reset);
        } else {
            enter(state(transition.getTarget()), taken);
        }
    }

    private void enter(State state, int when) {
        wiring.rest(state, when, reset);
        if (state.getRun() != null && when != FALSE) {
            wiring.keep(state, module.entryRegister(), when, reset);
        }
    }

    private void emit(@Nullable Action action, int when) {
        if (action != null) {
            action.getSignals().forEach(signal -> wiring.emit(signal, when));
        }
    }

    private State state(StateRef name) {
        return module.scope().state(name.getName()).orElseThrow();
    }
}
