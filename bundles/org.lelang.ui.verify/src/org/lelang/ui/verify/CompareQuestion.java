package org.lelang.ui.verify;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lelang.base.Progress;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.proof.QuestionLine;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

/** Compare. It has no time limit: the user cancels it. */
record CompareQuestion(Asked first, Asked second) implements Question {
    @Override
    public String title() {
        return name(first) + " answers as " + name(second) + " does";
    }

    @Override
    public List<Asked> files() {
        return List.of(first, second);
    }

    @Override
    public Optional<QuestionLine> line(Function<Asked, String> path) {
        return Optional.of(new QuestionLine("equiv", files().stream().map(path).toList(), List.of()));
    }

    @Override
    public Answer answer(Basis basis, Progress progress) throws CannotRun {

        Subject one = Subject.load(first, basis, progress);
        Subject other = Subject.load(second, basis, progress);
        Equivalence question = new Equivalence(one.circuit(), name(first), other.circuit(), name(second));
        if (!question.interfaceDifferences().isEmpty()) {
            return new Answer(
                    Answer.Kind.BAD, "The interfaces differ: " + String.join("; ", question.interfaceDifferences()));
        }
        Outcome outcome = question.check(Engine.AUTO, Deadline.never(progress));
        String text = question.describe(outcome);
        if (outcome instanceof Outcome.Violated run) {
            ModuleInterface numbering = question.first().signals();
            // The simulator follows the edits of only one of the two.
            Optional<String> finding = Optional.of("When they were compared: " + text);
            return new Answer(
                    Answer.Kind.BAD,
                    "Different: " + text,
                    // A program that was compared bit by bit has other inputs than the run.
                    Stream.of(one, other)
                            .filter(each -> Set.copyOf(each.circuit().signals().inputs())
                                    .equals(Set.copyOf(numbering.inputs())))
                            .map(each -> each.replay(finding, run.run(), numbering))
                            .toList(),
                    false);
        }
        return outcome instanceof Outcome.Proved
                ? new Answer(Answer.Kind.GOOD, "Equivalent: " + text)
                : new Answer(Answer.Kind.UNKNOWN, "Unknown: " + text);
    }

    private String name(Asked file) {
        return first.name().equals(second.name()) ? file.file().getFullPath().toString() : file.name();
    }
}
