package org.lelang.compiler.interpret;

import java.util.List;
import java.util.Map;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.Effect;

/** The statements that hold no other. */
final class Basics {
    private Basics() {}

    /** {@code nothing}, {@code emit}, an assignment, {@code halt} and {@code sustain}. */
    static final class Acting extends Activity {
        private final List<Effect> effects;
        private final boolean once;
        private final Environment names;

        Acting(List<Effect> effects, boolean once, Environment names) {
            this.effects = effects;
            this.once = once;
            this.names = names;
        }

        @Override
        Termination explore(Flow in) {
            return Termination.endingIf(Xi.of(once), names.perform(effects, in));
        }

        @Override
        Activity remainder() {
            return this;
        }
    }

    /** {@code wait}, and {@code pause} as {@code wait tick}. */
    static final class Waiting extends Activity {
        private final Lookout trigger;

        Waiting(Lookout trigger) {
            this.trigger = trigger;
        }

        @Override
        Termination explore(Flow in) {
            return Termination.endingIf(trigger.look(in), in);
        }

        @Override
        Activity remainder() {
            trigger.advance();
            return this;
        }
    }

    static final class Exiting extends Activity {
        private final int depth;

        Exiting(int depth) {
            this.depth = depth;
        }

        @Override
        Termination explore(Flow in) {
            return new Termination(Flow.NEVER, Flow.NEVER, Map.of(depth, in));
        }

        @Override
        Activity remainder() {
            throw new IllegalStateException("a trap has outlived its exit");
        }
    }
}
