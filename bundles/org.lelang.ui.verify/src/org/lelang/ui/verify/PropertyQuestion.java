package org.lelang.ui.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.follow.NewName;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Property;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

/** Verify. */
record PropertyQuestion(
        Asked program,
        Optional<Asked> observer,
        List<String> never,
        List<String> assumed,
        Engine engine,
        Duration allowed)
        implements Question {
    @Override
    public String title() {
        return program.name() + ": never " + String.join(", ", never)
                + (assumed.isEmpty() ? "" : ", assuming " + String.join(", ", assumed));
    }

    @Override
    public Question after(NewName name) {
        List<IFile> read = files().stream().map(Asked::file).toList();
        return new PropertyQuestion(
                program,
                observer,
                name.inSignals(never, read.stream()),
                name.inSignals(assumed, read.stream()),
                engine,
                allowed);
    }

    @Override
    public List<Asked> files() {
        return Stream.concat(Stream.of(program), observer.stream()).toList();
    }

    @Override
    public Answer answer(Basis basis, Progress progress) throws CannotRun {

        Subject subject = Subject.load(program, basis, progress);
        Optional<Subject> watcher =
                observer.isPresent() ? Optional.of(Subject.load(observer.get(), basis, progress)) : Optional.empty();
        List<Circuit> observers = watcher.stream().map(Subject::circuit).toList();
        Property property;
        try {
            property = new Property(subject.circuit(), observers, never, assumed);
        } catch (BadQuestion bad) {
            throw new CannotRun(String.valueOf(bad.getMessage()));
        }
        Property.Answer found = property.check(engine, new Deadline(allowed, progress));
        String text = property.describe(found);
        if (found.outcome() instanceof Outcome.Violated run) {
            List<Answer.FollowUp> replays = new ArrayList<>();
            watcher.ifPresent(beside -> replays.add(subject.replayWith(beside, text, run.inputs())));
            replays.add(subject.replay(
                    Optional.of(text).filter(any -> watcher.isEmpty()),
                    run.inputs(),
                    subject.circuit().signals()));
            return new Answer(Answer.Kind.BAD, "Violated: " + text, replays, false);
        }
        if (found.outcome() instanceof Outcome.Unknown) {
            return new Answer(Answer.Kind.UNKNOWN, "Unknown: " + text);
        }
        return found.warning()
                .map(warning -> new Answer(Answer.Kind.UNKNOWN, "Proved, but " + warning))
                .orElse(new Answer(Answer.Kind.GOOD, "Proved: " + text));
    }
}
