package org.lelang.compiler.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Emit;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Nothing;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Pause;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Sustain;
import org.lelang.syntax.le.Test;
import org.lelang.syntax.le.Wait;

/** The behaviour of each statement. Parts are started only when control may reach them. */
final class Statements {
    private Statements() {}

    static Activity start(Statement statement, Environment names) {
        if (statement instanceof Block block) {
            return start(block.getBody(), names);
        } else if (statement instanceof Local local) {
            return start(local.getBody(), names.withFresh(local.getSignals()));
        } else if (statement instanceof Sequence sequence) {
            return new InSequence(
                    sequence.getSteps().size(),
                    step -> start(sequence.getSteps().get(step), names));
        } else if (statement instanceof Loop loop) {
            return new InSequence(Long.MAX_VALUE, pass -> start(loop.getBody(), names));
        } else if (statement instanceof Parallel parallel) {
            return new Together(parallel.getBranches().stream()
                    .map(branch -> start(branch, names))
                    .toList());
        } else if (statement instanceof Run run) {
            return new Together(
                    List.of(new Waiting(null, names), names.inside(run).startBody()));
        } else if (statement instanceof Present present) {
            return new Choosing(present, names);
        } else if (statement instanceof Abort abort) {
            return new Aborting(abort, names);
        }
        return leaf(statement, names);
    }

    private static Activity leaf(Statement statement, Environment names) {
        if (statement instanceof Wait wait) {
            Activity waiting = new Waiting(wait.getTest(), names);
            return wait.isImmediate() ? waiting.remainder() : waiting;
        } else if (statement instanceof Pause) {
            return new Waiting(null, names);
        }
        SignalRef emitted = statement instanceof Emit emit ? emit.getSignal() : null;
        SignalRef signal = statement instanceof Sustain sustain ? sustain.getSignal() : emitted;
        return new Emitting(signal, statement instanceof Emit || statement instanceof Nothing, names);
    }

    /** {@code nothing}, {@code emit}, {@code halt} and {@code sustain}. */
    private static final class Emitting extends Activity {
        private final @Nullable SignalRef signal;
        private final boolean once;
        private final Environment names;

        Emitting(@Nullable SignalRef signal, boolean once, Environment names) {
            this.signal = signal;
            this.once = once;
            this.names = names;
        }

        @Override
        Xi explore(Xi runs) {
            if (signal != null) {
                names.emit(signal, runs);
            }
            return Xi.of(once);
        }

        @Override
        Activity remainder() {
            return this;
        }
    }

    /** {@code wait}, and {@code pause} as {@code wait tick}. */
    private static final class Waiting extends Activity {
        private final @Nullable Test test;
        private final Environment names;
        private boolean listening;

        Waiting(@Nullable Test test, Environment names) {
            this.test = test;
            this.names = names;
        }

        @Override
        Xi explore(Xi runs) {
            return listening ? names.test(test) : Xi.ABSENT;
        }

        @Override
        Activity remainder() {
            listening = true;
            return this;
        }
    }

    /** A sequence, and a loop as a sequence without end. */
    private static final class InSequence extends Activity {
        private final long length;
        private final IntFunction<Activity> startStep;
        /** The current step, then those that this instant may reach. */
        private final List<Activity> reached = new ArrayList<>();

        private long current;

        InSequence(long length, IntFunction<Activity> startStep) {
            this.length = length;
            this.startStep = startStep;
        }

        @Override
        Xi explore(Xi runs) {
            Xi control = runs;
            for (int i = 0; current + i < length && control != Xi.ABSENT; i++) {
                if (i == reached.size()) {
                    reached.add(startStep.apply((int) (current + i)));
                }
                control = reached.get(i).react(control);
            }
            return control;
        }

        @Override
        Activity remainder() {
            Activity rest = null;
            for (int i = 0; rest == null; i++) {
                rest = reached.get(i).advance();
                current += rest == null ? 1 : 0;
            }
            reached.clear();
            reached.add(rest);
            return this;
        }
    }

    private static final class Together extends Activity {
        private final List<Activity> branches;

        Together(List<Activity> branches) {
            this.branches = branches;
        }

        @Override
        Xi explore(Xi runs) {
            Xi all = Xi.PRESENT;
            for (Activity branch : branches) {
                all = all.and(branch.react(runs));
            }
            return all;
        }

        @Override
        Activity remainder() {
            return new Together(branches.stream()
                    .map(Activity::advance)
                    .filter(Objects::nonNull)
                    .toList());
        }
    }

    private static final class Choosing extends Activity {
        private final Present present;
        private final Environment names;
        private final Activity then;
        private final Activity otherwise;

        Choosing(Present present, Environment names) {
            this.present = present;
            this.names = names;
            then = start(present.getThen(), names);
            otherwise = present.getOtherwise() == null
                    ? new Emitting(null, true, names)
                    : start(present.getOtherwise(), names);
        }

        @Override
        Xi explore(Xi runs) {
            Xi holds = names.test(present.getTest());
            return then.react(runs.and(holds)).or(otherwise.react(runs.and(holds.not())));
        }

        @Override
        Activity remainder() {
            return (names.test(present.getTest()) == Xi.PRESENT ? then : otherwise).advanceUnended();
        }
    }

    private static final class Aborting extends Activity {
        private final Abort abort;
        private final Environment names;
        private Activity body;
        private boolean listening;

        Aborting(Abort abort, Environment names) {
            this.abort = abort;
            this.names = names;
            body = start(abort.getBody(), names);
            listening = !abort.isDelayed();
        }

        @Override
        Xi explore(Xi runs) {
            Xi holds = listening ? names.test(abort.getTest()) : Xi.ABSENT;
            return body.react(abort.isStrong() ? runs.and(holds.not()) : runs).or(holds);
        }

        @Override
        Activity remainder() {
            body = body.advanceUnended();
            listening = true;
            return this;
        }
    }
}
