package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Assign;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Copies;
import org.lelang.syntax.le.Emit;
import org.lelang.syntax.le.Every;
import org.lelang.syntax.le.Exit;
import org.lelang.syntax.le.Halt;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Nothing;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Pause;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.Repeat;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Suspend;
import org.lelang.syntax.le.Sustain;
import org.lelang.syntax.le.Trap;
import org.lelang.syntax.le.Var;
import org.lelang.syntax.le.Wait;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** Elaborates statements, and writes "every" and "parallel" out. */
final class StmtElaborator extends TotalSwitch<Stmt> {
    private final Elaborator module;
    private final Locator places;
    private final Map<Declaration, Integer> trapDepths = new HashMap<>();
    private final Map<Stmt, Stmt> ruledOut = new IdentityHashMap<>();
    private final List<Stmt> uncopied = new ArrayList<>();

    StmtElaborator(Elaborator module) {
        this.module = module;
        places = module.places;
    }

    /** The branches that a constant test rules out, by what stands for each in the tree. */
    Map<Stmt, Stmt> ruledOut() {
        return ruledOut;
    }

    /** The body of each "parallel" that has no copy. */
    List<Stmt> uncopied() {
        return uncopied;
    }

    @Override
    public Stmt doSwitch(EObject statement) {
        module.budget.count(1);
        return super.doSwitch(statement);
    }

    @Override
    public Stmt caseBlock(Block block) {
        return doSwitch(block.getBody());
    }

    @Override
    public Stmt caseSequence(Sequence sequence) {
        return new Stmt.Sequence(places.of(sequence), each(sequence.getSteps()));
    }

    @Override
    public Stmt caseParallel(Parallel parallel) {
        List<Statement> branches = parallel.getBranches();
        return new Stmt.Parallel(
                places.of(parallel), module.shared.branches(branches.size(), i -> doSwitch(branches.get(i))));
    }

    @Override
    public Stmt caseNothing(Nothing nothing) {
        return new Stmt.Nothing(places.of(nothing));
    }

    @Override
    public Stmt casePause(Pause pause) {
        return new Stmt.Pause(places.of(pause));
    }

    @Override
    public Stmt caseHalt(Halt halt) {
        return new Stmt.Halt(places.of(halt));
    }

    @Override
    public Stmt caseEmit(Emit emit) {
        return new Stmt.Emit(places.of(emit), module.effects.caseEmitted(emit.getEmitted()));
    }

    @Override
    public Stmt caseSustain(Sustain sustain) {
        return new Stmt.Sustain(places.of(sustain), module.effects.caseEmitted(sustain.getEmitted()));
    }

    @Override
    public Stmt caseWait(Wait wait) {
        Trigger trigger = Trigger.of(module, wait.getTrigger());
        return new Stmt.Wait(places.of(wait), wait.isImmediate(), trigger.count(), trigger.test());
    }

    @Override
    public Stmt casePresent(Present present) {
        Expr test = module.expressions.test(present.getTest());
        return new Stmt.Present(
                places.of(present),
                test,
                branch(present.getThen(), test, true),
                Optional.ofNullable(present.getOtherwise()).map(otherwise -> branch(otherwise, test, false)));
    }

    private Stmt branch(Statement written, Expr test, boolean when) {
        if (test instanceof Expr.Constant known && known.value() != Arithmetic.ofBool(when)) {
            Stmt nothing = new Stmt.Nothing(places.of(written));
            ruledOut.put(nothing, module.report.ruledOut(() -> doSwitch(written)));
            return nothing;
        }
        return doSwitch(written);
    }

    @Override
    public Stmt caseLoop(Loop loop) {
        return new Stmt.Loop(places.of(loop), places.firstWord(loop), doSwitch(loop.getBody()));
    }

    @Override
    public Stmt caseAbort(Abort abort) {
        Stmt body = doSwitch(abort.getBody());
        Trigger trigger = Trigger.of(module, abort.getTrigger());
        return new Stmt.Abort(
                places.of(abort), abort.isStrong(), body, abort.isDelayed(), trigger.count(), trigger.test());
    }

    @Override
    public Stmt caseLocal(Local local) {
        List<Signal> declared = module.declarations.locals(local.getSignals());
        return new Stmt.Local(places.of(local), declared, doSwitch(local.getBody()));
    }

    @Override
    public Stmt caseRun(Run run) {
        return module.runs.elaborate(run);
    }

    @Override
    public Stmt caseAssign(Assign assign) {
        return new Stmt.Assign(places.of(assign), module.effects.caseAssign(assign));
    }

    @Override
    public Stmt caseEvery(Every every) {
        Location place = places.of(every);
        Location keyword = places.firstWord(every);
        Location head = keyword.upTo(places.of(every.getTrigger()).end());
        Trigger first = Trigger.of(module, every.getTrigger());
        Trigger next = Trigger.of(module, every.getTrigger());
        Stmt round = new Stmt.Sequence(place, List.of(doSwitch(every.getBody()), new Stmt.Halt(keyword)));
        return new Stmt.Sequence(
                place,
                List.of(
                        new Stmt.Wait(head, every.isImmediate(), first.count(), first.test()),
                        new Stmt.Loop(
                                place, keyword, new Stmt.Abort(place, true, round, true, next.count(), next.test()))));
    }

    @Override
    public Stmt caseRepeat(Repeat repeat) {
        return new Stmt.Repeat(
                places.of(repeat),
                places.firstWord(repeat),
                module.expressions.count(repeat.getCount()),
                doSwitch(repeat.getBody()));
    }

    @Override
    public Stmt caseSuspend(Suspend suspend) {
        return new Stmt.Suspend(
                places.of(suspend),
                doSwitch(suspend.getBody()),
                suspend.isDelayed(),
                module.expressions.test(suspend.getTest()));
    }

    @Override
    public Stmt caseTrap(Trap trap) {
        Declaration declared = module.bindings.at(trap).orElseThrow();
        int depth = trapDepths.size();
        trapDepths.put(declared, depth);
        Stmt body = doSwitch(trap.getBody());
        trapDepths.remove(declared);
        return new Stmt.Trap(places.of(trap), trap.getName(), depth, body);
    }

    @Override
    public Stmt caseExit(Exit exit) {
        String name = exit.getTrap();
        Optional<Integer> depth = module.bindings.at(exit).map(trapDepths::get);
        if (depth.isPresent()) {
            return new Stmt.Exit(places.of(exit), name, depth.get());
        }
        List<String> around = module.bindings.trapsAround(exit).stream()
                .map(Declaration::name)
                .toList();
        module.report.add(
                Code.UNKNOWN_TRAP,
                places.of(exit, LePackage.Literals.EXIT__TRAP),
                "this exit lies in no trap " + name + " of its module"
                        + Words.suggest(name, around, "; put it inside 'trap " + name + " { ... }'"));
        return new Stmt.Halt(places.of(exit));
    }

    @Override
    public Stmt caseVar(Var block) {
        List<Assignment> declared = module.declarations.variables(block.getVariables());
        Stmt body = doSwitch(block.getBody());
        module.shared.forget(declared);
        return new Stmt.Var(places.of(block), declared, body);
    }

    @Override
    public Stmt caseCopies(Copies copies) {
        places.remember();
        Location place = places.of(copies);
        OptionalLong low = module.expressions.integer(copies.getRange().getLow(), "a bound of 'parallel'");
        OptionalLong high = module.expressions.integer(copies.getRange().getHigh(), "a bound of 'parallel'");
        Declaration index = module.bindings.at(copies.getIndex()).orElseThrow();
        long first = low.orElse(0);
        IntFunction<Stmt> copy = i -> {
            module.names.define(index, new Meaning.Fixed(ValueType.INT, first + i));
            return doSwitch(copies.getBody());
        };
        boolean isKnown = low.isPresent() && high.isPresent();
        if (!isKnown || !module.makesCopies || first > high.getAsLong()) {
            uncopied.add(module.report.ruledOut(() -> copy.apply(0)));
            return isKnown ? new Stmt.Nothing(place) : new Stmt.Halt(place);
        }
        long more = Arithmetic.apply(Operator.SUBTRACT, false, high.getAsLong(), first);
        int count = (int) Math.min(more, Budget.MOST_COPIES) + 1;
        List<Stmt> branches = module.budget.copies(
                count, places.of(copies.getRange()), each -> module.shared.branches(count, each), copy);
        return count == 1 ? branches.get(0) : new Stmt.Parallel(place, branches);
    }
}
