package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.circuit.module.Phase;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Effect;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.StateMachine.State;
import org.lelang.syntax.tree.StateMachine.Transition;
import org.lelang.syntax.tree.Stmt;
import org.lelang.syntax.tree.TransitionKind;

/** One part of an automaton. Each state has a register of its own here; finalization packs them. */
final class AutomatonTranslator {
    private final Wiring wiring;
    private final ModuleTranslator module;
    private final StateMachine automaton;

    private final int reset;
    private final IntList endings = new IntList();
    private final Map<State, Boolean> counting = new IdentityHashMap<>();
    /** For each counted transition, the literal that says that it holds. */
    private final Map<Transition, Integer> counted = new IdentityHashMap<>();

    AutomatonTranslator(Wiring wiring, StateMachine automaton, int reset) {
        this.wiring = wiring;
        this.automaton = automaton;
        this.reset = reset;
        module = wiring.module();

        // States are numbered in the order of the text.
        automaton.states().forEach(module::register);
    }

    /** The first instant, which only tries the initial transitions. Gives the literal that says that it ends. */
    int start(int set) {
        wiring.probe(automaton, set);
        if (automaton.initial().isEmpty()) {
            enter(automaton.states().get(0), set);
        } else {
            wiring.rest(automaton, tryInOrder(automaton.initial(), set, Optional.empty()), reset);
        }
        return wiring.or(automaton, endings.toArray());
    }

    Resumed resume(int set) {
        IntList active = new IntList();
        VariableFlow.Point entry = wiring.variables().here();
        for (State state : automaton.states()) {
            wiring.variables().goTo(entry);
            active.add(wiring.read(module.register(state)));
            react(state, wiring.and(state, active.last(), set));
        }
        if (module.hasRegister(automaton)) {
            active.add(wiring.read(module.register(automaton)));
            wiring.rest(automaton, wiring.and(automaton, active.last(), set), reset);
        }
        return new Resumed(wiring.or(automaton, endings.toArray()), wiring.or(automaton, active.toArray()));
    }

    /** A count runs in every active instant, whether its transition is tried or not. */
    private void count(State state, Transition transition, Expr n, int reacts) {
        int entered = wiring.read(module.entryRegister());
        int first = wiring.and(transition, reacts, entered);
        Count count = Count.ofTransition(wiring, transition, n, first);
        int holds = wiring.test(transition, transition.test(), reacts);
        counted.put(transition, count.isReachedBy(holds));
        count.keep(reacts, holds);
        count.runsWhile(wiring.and(transition, wiring.read(module.register(state)), not(entered)));
    }

    private void react(State state, int reacts) {
        wiring.probe(state, reacts);
        perform(state, state.action(), reacts);
        state.leaving().forEach(transition -> transition.count().ifPresent(n -> count(state, transition, n, reacts)));
        int noStrong = tryInOrder(state.leaving(TransitionKind.STRONG), reacts, Optional.of(state));
        int noWeak = tryInOrder(state.leaving(TransitionKind.WEAK), noStrong, Optional.of(state));
        int runIsOver = state.run()
                .map(run -> run(run, noStrong, wiring.or(state, reset, not(noWeak))))
                .orElse(TRUE);
        int mayLeave = wiring.and(state, noWeak, runIsOver);
        wiring.rest(state, wiring.and(state, noWeak, not(runIsOver)), reset);
        if (state.isFinal()) {
            endings.add(mayLeave);
        } else {
            wiring.rest(state, tryInOrder(state.leaving(TransitionKind.PLAIN), mayLeave, Optional.of(state)), reset);
        }
    }

    /** Starts or resumes a state's run, and gives the literal that says that it has ended, now or earlier. */
    private int run(Stmt.Run run, int reacts, int resetRun) {
        int entered = wiring.read(module.entryRegister());
        int starts = wiring.and(run, reacts, entered);
        wiring.probe(run, starts);
        Resumed started = wiring.signals().call(run, Phase.START, starts, resetRun, FALSE);
        Resumed resumed = wiring.signals().call(run, Phase.RESUME, reacts, resetRun, FALSE);
        return wiring.or(run, started.ends(), resumed.ends(), wiring.and(run, not(entered), not(resumed.active())));
    }

    /**
     * Takes the first transition whose test holds, and gives the literal that says that they were tried and none did.
     */
    private int tryInOrder(List<Transition> candidates, int tried, Optional<State> source) {
        VariableFlow.Point entry = wiring.variables().here();
        int none = tried;
        for (Transition transition : candidates) {
            int holds = transition.count().isPresent()
                    ? Objects.requireNonNull(counted.get(transition))
                    : wiring.test(transition, transition.test(), none);
            take(transition, wiring.and(transition, none, holds), source);
            wiring.variables().goTo(entry);
            none = wiring.and(transition, none, not(holds));
        }
        return none;
    }

    private void take(Transition transition, int taken, Optional<State> source) {
        wiring.probe(transition, taken);
        perform(transition, transition.action(), taken);
        if (transition.isFinal()) {
            endings.add(taken);
        } else if (transition.target().isEmpty()) {
            wiring.rest(source.orElseThrow(), taken, reset);
        } else {
            enter(automaton.states().get(transition.target().getAsInt()), taken);
        }
    }

    private void enter(State state, int when) {
        wiring.rest(state, when, reset);
        if (when != FALSE && (state.run().isPresent() || isCounting(state))) {
            wiring.keep(state, module.entryRegister(), when, reset);
        }
    }

    private boolean isCounting(State state) {
        return counting.computeIfAbsent(state, fresh -> fresh.leaving().stream()
                .anyMatch(transition -> transition.count().isPresent()));
    }

    private void perform(Construct owner, List<Effect> action, int when) {
        action.forEach(effect -> wiring.perform(owner, effect, when));
    }
}
