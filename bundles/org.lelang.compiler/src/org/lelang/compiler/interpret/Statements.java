package org.lelang.compiler.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;

/** The behaviour of each statement. Parts are started only when control may reach them. */
final class Statements implements Stmt.Visitor<Activity> {
    private final Environment names;

    Statements(Environment names) {
        this.names = names;
    }

    @Override
    public Activity visit(Stmt.Nothing nothing) {
        return new Emitting(null, true, names);
    }

    @Override
    public Activity visit(Stmt.Pause pause) {
        return new Waiting(null, names);
    }

    @Override
    public Activity visit(Stmt.Halt halt) {
        return new Emitting(null, false, names);
    }

    @Override
    public Activity visit(Stmt.Emit emit) {
        return new Emitting(emit.emission(), true, names);
    }

    @Override
    public Activity visit(Stmt.Sustain sustain) {
        return new Emitting(sustain.emission(), false, names);
    }

    @Override
    public Activity visit(Stmt.Wait wait) {
        Activity waiting = new Waiting(wait.test(), names);
        return wait.isImmediate() ? waiting.remainder() : waiting;
    }

    @Override
    public Activity visit(Stmt.Present present) {
        return new Choosing(present, names);
    }

    @Override
    public Activity visit(Stmt.Sequence sequence) {
        return new InSequence(
                sequence.steps().size(), step -> names.start(sequence.steps().get(step)));
    }

    @Override
    public Activity visit(Stmt.Parallel parallel) {
        return new Together(parallel.branches().stream().map(names::start).toList());
    }

    @Override
    public Activity visit(Stmt.Loop loop) {
        return new InSequence(Long.MAX_VALUE, pass -> names.start(loop.body()));
    }

    @Override
    public Activity visit(Stmt.Abort abort) {
        return new Aborting(abort, names);
    }

    @Override
    public Activity visit(Stmt.Local local) {
        return names.withFresh(local.signals()).start(local.body());
    }

    @Override
    public Activity visit(Stmt.Run run) {
        return new Together(List.of(new Waiting(null, names), names.inside(run).startBody()));
    }

    /** {@code nothing}, {@code emit}, {@code halt} and {@code sustain}. */
    private static final class Emitting extends Activity {
        private final @Nullable Emission emission;
        private final boolean once;
        private final Environment names;

        Emitting(@Nullable Emission emission, boolean once, Environment names) {
            this.emission = emission;
            this.once = once;
            this.names = names;
        }

        @Override
        Xi explore(Xi runs) {
            if (emission != null) {
                names.emit(emission, runs);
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
        private final @Nullable Expr test;
        private final Environment names;
        private boolean listening;

        Waiting(@Nullable Expr test, Environment names) {
            this.test = test;
            this.names = names;
        }

        @Override
        Xi explore(Xi runs) {
            return listening && test != null ? names.test(test) : Xi.of(listening);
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
        private final Stmt.Present present;
        private final Environment names;
        private final Activity then;
        private final Activity otherwise;

        Choosing(Stmt.Present present, Environment names) {
            this.present = present;
            this.names = names;
            then = names.start(present.then());
            otherwise = present.otherwise().map(names::start).orElseGet(() -> new Emitting(null, true, names));
        }

        @Override
        Xi explore(Xi runs) {
            Xi holds = names.test(present.test());
            return then.react(runs.and(holds)).or(otherwise.react(runs.and(holds.not())));
        }

        @Override
        Activity remainder() {
            return (names.test(present.test()) == Xi.PRESENT ? then : otherwise).advanceUnended();
        }
    }

    private static final class Aborting extends Activity {
        private final Stmt.Abort abort;
        private final Environment names;
        private Activity body;
        private boolean listening;

        Aborting(Stmt.Abort abort, Environment names) {
            this.abort = abort;
            this.names = names;
            body = names.start(abort.body());
            listening = !abort.isDelayed();
        }

        @Override
        Xi explore(Xi runs) {
            Xi holds = listening ? names.test(abort.test()) : Xi.ABSENT;
            return body.react(abort.isStrong() ? runs.and(holds.not()) : runs).or(holds);
        }

        @Override
        Activity remainder() {
            body = body.advanceUnended();
            listening = true;
            return this;
        }
    }

    @Override
    public Activity visit(Stmt.Assign assign) {
        throw new UnsupportedOperationException(assign.origin().name());
    }

    @Override
    public Activity visit(Stmt.Var var) {
        throw new UnsupportedOperationException(var.origin().name());
    }

    @Override
    public Activity visit(Stmt.Repeat repeat) {
        throw new UnsupportedOperationException(repeat.origin().name());
    }

    @Override
    public Activity visit(Stmt.Suspend suspend) {
        throw new UnsupportedOperationException(suspend.origin().name());
    }

    @Override
    public Activity visit(Stmt.Trap trap) {
        throw new UnsupportedOperationException(trap.origin().name());
    }

    @Override
    public Activity visit(Stmt.Exit exit) {
        throw new UnsupportedOperationException(exit.origin().name());
    }
}
