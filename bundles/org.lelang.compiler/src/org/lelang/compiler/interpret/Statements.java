package org.lelang.compiler.interpret;

import java.util.List;
import java.util.Optional;
import org.lelang.syntax.tree.Effect;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;

/** Starts each kind of statement. Parts are started only when control may reach them. */
record Statements(Environment names) implements Stmt.Visitor<Activity> {
    @Override
    public Activity visit(Stmt.Nothing nothing) {
        return atOnce(List.of());
    }

    @Override
    public Activity visit(Stmt.Pause pause) {
        return pause(pause);
    }

    @Override
    public Activity visit(Stmt.Halt halt) {
        return new Basics.Acting(List.of(), false, names);
    }

    @Override
    public Activity visit(Stmt.Emit emit) {
        return atOnce(List.of(emit.emission()));
    }

    @Override
    public Activity visit(Stmt.Sustain sustain) {
        return new Basics.Acting(List.of(sustain.emission()), false, names);
    }

    @Override
    public Activity visit(Stmt.Assign assign) {
        return atOnce(List.of(assign.assignment()));
    }

    @Override
    public Activity visit(Stmt.Wait wait) {
        return new Basics.Waiting(new Lookout(wait.count(), wait.test(), wait.isImmediate(), names));
    }

    @Override
    public Activity visit(Stmt.Present present) {
        return new Composites.Choosing(
                present.test(),
                names.start(present.then()),
                present.otherwise().map(names::start).orElseGet(() -> atOnce(List.of())),
                names);
    }

    @Override
    public Activity visit(Stmt.Sequence sequence) {
        return new Composites.InSequence(
                sequence.steps().size(), step -> names.start(sequence.steps().get((int) step)));
    }

    @Override
    public Activity visit(Stmt.Parallel parallel) {
        return new Composites.Together(
                parallel.branches().stream().map(names::start).toList());
    }

    @Override
    public Activity visit(Stmt.Loop loop) {
        return new Composites.InSequence(Long.MAX_VALUE, pass -> names.start(loop.body()));
    }

    @Override
    public Activity visit(Stmt.Repeat repeat) {
        return new Composites.Repeating(repeat, names);
    }

    @Override
    public Activity visit(Stmt.Abort abort) {
        return new Preemptions.Aborting(
                abort.isStrong(),
                new Lookout(abort.count(), abort.test(), !abort.isDelayed(), names),
                names.start(abort.body()));
    }

    @Override
    public Activity visit(Stmt.Suspend suspend) {
        return new Preemptions.Suspending(
                new Lookout(Optional.empty(), suspend.test(), !suspend.isDelayed(), names),
                names.start(suspend.body()));
    }

    @Override
    public Activity visit(Stmt.Trap trap) {
        return new Preemptions.Trapping(trap.depth(), names.start(trap.body()));
    }

    @Override
    public Activity visit(Stmt.Exit exit) {
        return new Basics.Exiting(exit.depth());
    }

    @Override
    public Activity visit(Stmt.Local local) {
        return new Scopes.Declaring(local.signals(), List.of(), names, inner -> inner.start(local.body()));
    }

    @Override
    public Activity visit(Stmt.Var var) {
        return new Scopes.Declaring(List.of(), var.variables(), names, inner -> inner.start(var.body()));
    }

    @Override
    public Activity visit(Stmt.Run run) {
        return new Composites.Together(List.of(pause(run), new Scopes.Calling(run, names)));
    }

    private Activity atOnce(List<Effect> effects) {
        return new Basics.Acting(effects, true, names);
    }

    private Activity pause(Stmt at) {
        return new Basics.Waiting(new Lookout(Optional.empty(), new Expr.Tick(at.location()), false, names));
    }
}
