package org.lelang.compiler.interpret;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Contract;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** What brings new names: {@code local}, {@code var}, a module and a run of one. */
final class Scopes {
    private Scopes() {}

    /** {@code local} and {@code var}. */
    static final class Declaring extends Activity {
        private final Environment inner;
        private final List<Broadcast> signals;
        private List<Assignment> initials;
        private Activity body;

        Declaring(
                List<Signal> locals,
                List<Assignment> initials,
                Environment outer,
                Function<Environment, Activity> start) {
            this.initials = initials;
            inner = outer.withFresh(locals, initials);
            signals = locals.stream().map(inner::find).toList();
            body = start.apply(inner);
        }

        @Override
        Termination explore(Flow in) {
            signals.forEach(inner.instant()::touch);
            return body.react(inner.perform(initials, in));
        }

        @Override
        Activity remainder() {
            body = body.advanceUnended();
            signals.forEach(Broadcast::remember);
            initials = List.of();
            return this;
        }
    }

    /** A module's body, with its variables and contracts. */
    static final class Instance extends Activity {
        private final Environment names;
        private Activity body;

        Instance(Environment names) {
            this.names = names;
            body = new Declaring(List.of(), names.tree().variables(), names, inner -> names.tree()
                    .body()
                    .match(inner::start, automaton -> new AutomatonActivity(automaton, inner)));
        }

        @Override
        Termination explore(Flow in) {
            for (Contract contract : in.isSure() ? names.tree().contracts() : List.<Contract>of()) {
                if (Evaluator.truth(contract.test().accept(new Evaluator(names, Store.EMPTY, false))) == Xi.ABSENT) {
                    names.instant().report(contract.kind(), contract.location());
                }
            }
            return body.react(in);
        }

        @Override
        Activity remainder() {
            body = body.advanceUnended();
            return this;
        }
    }

    /** A callee, which shares no variable with its caller. */
    static final class Calling extends Activity {
        private final Stmt.Run run;
        private final Environment caller;
        private final Environment callee;
        private Activity instance;
        private boolean started;

        Calling(Stmt.Run run, Environment caller) {
            this.run = run;
            this.caller = caller;
            callee = caller.inside(run);
            instance = new Instance(callee);
        }

        @Override
        Termination explore(Flow in) {
            if (!started) {
                caller.set(callee, run, in);
            }
            Termination inner = instance.react(in.with(Store.EMPTY));
            return new Termination(inner.ends().with(in.store()), inner.pauses().with(in.store()), Map.of());
        }

        @Override
        Activity remainder() {
            instance = instance.advanceUnended();
            started = true;
            return this;
        }
    }
}
