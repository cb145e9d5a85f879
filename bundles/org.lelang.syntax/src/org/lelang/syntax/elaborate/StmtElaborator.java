package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.Optional;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Emit;
import org.lelang.syntax.le.Halt;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Nothing;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Pause;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.Sustain;
import org.lelang.syntax.le.Wait;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** Elaborates statements. */
final class StmtElaborator extends TotalSwitch<Stmt> {
    private final Elaborator module;
    private final ParsedFile file;

    StmtElaborator(Elaborator module) {
        this.module = module;
        file = module.file;
    }

    @Override
    public Stmt caseBlock(Block block) {
        return doSwitch(block.getBody());
    }

    @Override
    public Stmt caseSequence(Sequence sequence) {
        return new Stmt.Sequence(file.locate(sequence), each(sequence.getSteps()));
    }

    @Override
    public Stmt caseParallel(Parallel parallel) {
        return new Stmt.Parallel(file.locate(parallel), each(parallel.getBranches()));
    }

    @Override
    public Stmt caseNothing(Nothing nothing) {
        return new Stmt.Nothing(file.locate(nothing));
    }

    @Override
    public Stmt casePause(Pause pause) {
        return new Stmt.Pause(file.locate(pause));
    }

    @Override
    public Stmt caseHalt(Halt halt) {
        return new Stmt.Halt(file.locate(halt));
    }

    @Override
    public Stmt caseEmit(Emit emit) {
        return new Stmt.Emit(file.locate(emit), module.signals.emission(emit.getSignal()));
    }

    @Override
    public Stmt caseSustain(Sustain sustain) {
        return new Stmt.Sustain(file.locate(sustain), module.signals.emission(sustain.getSignal()));
    }

    @Override
    public Stmt caseWait(Wait wait) {
        return new Stmt.Wait(
                file.locate(wait), wait.isImmediate(), Optional.empty(), module.expressions.doSwitch(wait.getTest()));
    }

    @Override
    public Stmt casePresent(Present present) {
        return new Stmt.Present(
                file.locate(present),
                module.expressions.doSwitch(present.getTest()),
                doSwitch(present.getThen()),
                Optional.ofNullable(present.getOtherwise()).map(this::doSwitch));
    }

    @Override
    public Stmt caseLoop(Loop loop) {
        return new Stmt.Loop(file.locate(loop), file.locateKeyword(loop), doSwitch(loop.getBody()));
    }

    @Override
    public Stmt caseAbort(Abort abort) {
        return new Stmt.Abort(
                file.locate(abort),
                abort.isStrong(),
                doSwitch(abort.getBody()),
                abort.isDelayed(),
                Optional.empty(),
                module.expressions.doSwitch(abort.getTest()));
    }

    @Override
    public Stmt caseLocal(Local local) {
        List<Signal> declared = local.getSignals().stream()
                .map(signal -> module.signals.declare(module.bindings.at(signal).orElseThrow()))
                .toList();
        return new Stmt.Local(file.locate(local), declared, doSwitch(local.getBody()));
    }

    @Override
    public Stmt caseRun(Run run) {
        return module.runs.elaborate(run);
    }
}
