package org.lelang.ui.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.proof.Questions;
import org.lelang.ui.follow.NewName;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Property;
import org.lelang.verify.property.Ruling;
import org.lelang.verify.safety.Engine;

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
        Property property;
        try {
            property = Questions.property(
                    subject.loaded(), watcher.stream().map(Subject::loaded).toList(), never, List.of(), assumed);
        } catch (BadQuestion bad) {
            throw new CannotRun(String.valueOf(bad.getMessage()));
        }
        Property.Report report = property.check(engine, false, new Deadline(allowed, progress));
        Function<Ruling, String> sentence =
                ruling -> property.describe(ruling, place -> FileNames.name(place.file()) + ":" + place.line());
        Function<String, String> all = verdict -> report.rulings().stream()
                .filter(ruling -> ruling.verdict().equals(verdict))
                .map(sentence)
                .collect(Collectors.joining("; "));
        Optional<Ruling> soonest = Ruling.soonest(report.rulings());
        if (soonest.isPresent()) {
            String text = sentence.apply(soonest.get());
            Stimulus run = soonest.get().violation().orElseThrow().run();
            List<Answer.FollowUp> replays = new ArrayList<>();
            watcher.ifPresent(beside -> replays.add(subject.replayWith(beside, text, run)));
            replays.add(subject.replay(
                    Optional.of(text).filter(any -> watcher.isEmpty()),
                    run,
                    subject.circuit().signals()));
            return new Answer(Answer.Kind.BAD, "Violated: " + all.apply("violated"), replays, false);
        }
        if (!all.apply("unknown").isEmpty()) {
            return new Answer(Answer.Kind.UNKNOWN, "Unknown: " + all.apply("unknown"));
        }
        return report.warning()
                .map(warning -> new Answer(Answer.Kind.UNKNOWN, "Proved, but " + warning))
                .orElse(new Answer(Answer.Kind.GOOD, "Proved: " + all.apply("proved")));
    }
}
