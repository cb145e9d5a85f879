package org.lelang.compiler.interpret;

import java.util.HashMap;
import java.util.Map;
import org.lelang.circuit.netlist.Xi;

/** The statements that cut their body short, or hold it still. */
final class Preemptions {
    private Preemptions() {}

    static final class Aborting extends Activity {
        private final boolean isStrong;
        private final Lookout trigger;
        private Activity body;

        Aborting(boolean isStrong, Lookout trigger, Activity body) {
            this.isStrong = isStrong;
            this.trigger = trigger;
            this.body = body;
        }

        @Override
        Termination explore(Flow in) {
            Xi holds = trigger.look(in);
            if (isStrong) {
                return body.react(in.when(holds.not())).or(Termination.ending(in.when(holds)));
            }
            Termination inner = body.react(in);
            // It need not be known whether the body ends or pauses.
            Xi cut = in.runs()
                    .and(holds)
                    .and(inner.exitsBeyond(Integer.MAX_VALUE).not());
            Flow ends = inner.ends().or(inner.pauses().when(holds));
            return new Termination(
                    new Flow(inner.ends().runs().or(cut), ends.isPossible() ? ends.store() : in.store()),
                    inner.pauses().when(holds.not()),
                    inner.exits());
        }

        @Override
        Activity remainder() {
            body = body.advanceUnended();
            trigger.advance();
            return this;
        }
    }

    static final class Suspending extends Activity {
        private final Lookout test;
        private Activity body;
        private Xi held = Xi.BOTTOM;

        Suspending(Lookout test, Activity body) {
            this.test = test;
            this.body = body;
        }

        @Override
        Termination explore(Flow in) {
            held = test.look(in);
            return body.react(in.when(held.not())).or(Termination.pausing(in.when(held)));
        }

        @Override
        Activity remainder() {
            body = held == Xi.PRESENT ? body : body.advanceUnended();
            test.advance();
            return this;
        }
    }

    static final class Trapping extends Activity {
        private final int depth;
        private Activity body;

        Trapping(int depth, Activity body) {
            this.depth = depth;
            this.body = body;
        }

        @Override
        Termination explore(Flow in) {
            Termination inner = body.react(in);
            Flow exit = inner.exits().get(depth);
            if (exit == null) {
                return inner;
            }
            Map<Integer, Flow> outer = new HashMap<>(inner.exits());
            outer.remove(depth);
            // Whether it pauses matters only if it does not end, and then it was not left.
            return new Termination(
                    inner.ends().or(exit.when(inner.exitsBeyond(depth).not())),
                    inner.pauses().when(exit.runs().not()),
                    outer);
        }

        @Override
        Activity remainder() {
            body = body.advanceUnended();
            return this;
        }
    }
}
