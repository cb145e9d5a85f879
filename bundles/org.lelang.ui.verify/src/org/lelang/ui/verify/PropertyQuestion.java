package org.lelang.ui.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.simulator.Counterexamples;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Property;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

/** Verify. */
record PropertyQuestion(
        IFile program,
        Optional<IFile> observer,
        List<String> never,
        List<String> assumed,
        Engine engine,
        Duration allowed)
        implements Question {
    @Override
    public String title() {
        return program.getName() + ": never " + String.join(", ", never)
                + (assumed.isEmpty() ? "" : ", assuming " + String.join(", ", assumed));
    }

    @Override
    public Answer answer(Progress progress) throws CannotRun {
        BlifNames names = new BlifNames();
        Subject subject = Subject.load(program, progress, names);
        List<Circuit> observers = observer.isPresent()
                ? List.of(Subject.load(observer.get(), progress, names).circuit())
                : List.of();
        Property property;
        try {
            property = new Property(subject.circuit(), observers, never, assumed);
        } catch (BadQuestion bad) {
            throw new CannotRun(String.valueOf(bad.getMessage()));
        }
        Property.Answer found = property.check(engine, new Deadline(allowed, progress));
        String text = property.describe(found);
        if (found.outcome() instanceof Outcome.Violated run) {
            List<Answer.FollowUp> replays = new ArrayList<>(
                    List.of(subject.replay(text, run.inputs(), subject.circuit().signals())));
            observer.ifPresent(file -> replays.add(new Answer.FollowUp(
                    "Simulate with the Outputs of " + file.getName(),
                    () -> Counterexamples.open(text, property.observed(), run.inputs()))));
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
