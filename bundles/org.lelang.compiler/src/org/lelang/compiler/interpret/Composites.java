package org.lelang.compiler.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;

/** The statements that put others in sequence, in parallel or to a choice. */
final class Composites {
    private Composites() {}

    /** A sequence, and a loop as a sequence without end. */
    static final class InSequence extends Activity {
        private final LongFunction<Activity> startStep;
        /** The current step, then those that this instant may reach. */
        private final List<Activity> reached = new ArrayList<>();

        private long length;
        private long current;

        InSequence(long length, LongFunction<Activity> startStep) {
            this.length = length;
            this.startStep = startStep;
        }

        @Override
        Termination explore(Flow in) {
            Termination soFar = Termination.ending(in);
            for (int i = 0; current + i < length && soFar.ends().isPossible(); i++) {
                if (i == reached.size()) {
                    reached.add(startStep.apply(current + i));
                }
                soFar = soFar.then(reached.get(i).react(soFar.ends()));
            }
            return soFar;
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

    /** The first instant of a {@code repeat}, which finds the length of its sequence. */
    static final class Repeating extends Activity {
        private final Expr count;
        private final Environment names;
        private final InSequence passes;

        Repeating(Stmt.Repeat repeat, Environment names) {
            this.names = names;
            count = repeat.count();
            passes = new InSequence(1, pass -> names.start(repeat.body()));
        }

        @Override
        Termination explore(Flow in) {
            OptionalLong times = names.value(count, in);
            Xi any = times.isEmpty() ? Xi.BOTTOM : Xi.of(times.getAsLong() >= 1);
            passes.length = times.orElse(1);
            return passes.react(in.when(any)).or(Termination.ending(in.when(any.not())));
        }

        @Override
        Activity remainder() {
            return passes.advanceUnended();
        }
    }

    static final class Together extends Activity {
        private final List<Activity> branches;

        Together(List<Activity> branches) {
            this.branches = branches;
        }

        @Override
        Termination explore(Flow in) {
            List<Termination> each = new ArrayList<>(branches.size());
            for (Activity branch : branches) {
                each.add(branch.react(in));
            }
            return Termination.together(in, each);
        }

        @Override
        Activity remainder() {
            return new Together(branches.stream()
                    .map(Activity::advance)
                    .filter(Objects::nonNull)
                    .toList());
        }
    }

    static final class Choosing extends Activity {
        private final Expr test;
        private final Activity then;
        private final Activity otherwise;
        private final Environment names;
        private Xi holds = Xi.BOTTOM;

        Choosing(Expr test, Activity then, Activity otherwise, Environment names) {
            this.test = test;
            this.then = then;
            this.otherwise = otherwise;
            this.names = names;
        }

        @Override
        Termination explore(Flow in) {
            holds = names.test(test, in);
            return then.react(in.when(holds)).or(otherwise.react(in.when(holds.not())));
        }

        @Override
        Activity remainder() {
            return (holds == Xi.PRESENT ? then : otherwise).advanceUnended();
        }
    }
}
