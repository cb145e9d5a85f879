package org.lelang.ui.verify;

import java.time.Duration;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.lelang.base.Progress;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.simulation.model.CannotRun;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

/** Compare. It has no time limit: the user cancels it. */
record CompareQuestion(IFile first, IFile second) implements Question {
    @Override
    public String title() {
        return name(first) + " answers as " + name(second) + " does";
    }

    @Override
    public Answer answer(Progress progress) throws CannotRun {
        BlifNames names = new BlifNames();
        Subject one = Subject.load(first, progress, names);
        Subject other = Subject.load(second, progress, names);
        Equivalence question = new Equivalence(one.circuit(), name(first), other.circuit(), name(second));
        if (!question.interfaceDifferences().isEmpty()) {
            return new Answer(
                    Answer.Kind.BAD, "The interfaces differ: " + String.join("; ", question.interfaceDifferences()));
        }
        Outcome outcome = question.check(Engine.AUTO, new Deadline(Duration.ofDays(365), progress));
        String text = question.describe(outcome);
        if (outcome instanceof Outcome.Violated run) {
            ModuleInterface numbering = one.circuit().signals();
            return new Answer(
                    Answer.Kind.BAD,
                    "Different: " + text,
                    List.of(one.replay(text, run.inputs(), numbering), other.replay(text, run.inputs(), numbering)),
                    false);
        }
        return outcome instanceof Outcome.Proved
                ? new Answer(Answer.Kind.GOOD, "Equivalent: " + text)
                : new Answer(Answer.Kind.UNKNOWN, "Unknown: " + text);
    }

    private String name(IFile file) {
        return first.getName().equals(second.getName()) ? file.getFullPath().toString() : file.getName();
    }
}
