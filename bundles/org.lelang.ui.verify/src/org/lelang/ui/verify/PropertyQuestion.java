package org.lelang.ui.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.Words;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.proof.QuestionLine;
import org.lelang.simulation.proof.Questions;
import org.lelang.ui.follow.NewName;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Property;
import org.lelang.verify.property.Ruling;
import org.lelang.verify.safety.Engine;

/** Verify. With no signal to be absent and no test to hold, it asks whether the program is correct. */
record PropertyQuestion(
        Asked program,
        Optional<Asked> observer,
        List<String> never,
        List<String> always,
        List<String> assumed,
        Engine engine,
        boolean modular,
        Duration allowed)
        implements Question {
    static final Duration DEFAULT_TIME = Duration.ofSeconds(300);

    static PropertyQuestion correctness(Asked program) {
        return new PropertyQuestion(
                program, Optional.empty(), List.of(), List.of(), List.of(), Engine.AUTO, true, DEFAULT_TIME);
    }

    @Override
    public String title() {
        List<String> claims =
                new ArrayList<>(never.isEmpty() ? List.of() : List.of("never " + String.join(", ", never)));
        always.forEach(test -> claims.add("always " + test));
        return program.name()
                + (claims.isEmpty() ? " is correct" : ": " + String.join("; ", claims))
                + (assumed.isEmpty() ? "" : ", assuming " + String.join(", ", assumed));
    }

    @Override
    public Question after(NewName name) {
        UnaryOperator<List<String>> renamed =
                names -> name.inSignals(names, files().stream().map(Asked::file));
        List<String> tests = always.stream()
                .map(test -> Pattern.compile("(?<![\\w.])\\w+(?![\\w.])")
                        .matcher(test)
                        .replaceAll(word -> renamed.apply(List.of(word.group())).get(0)))
                .toList();
        return new PropertyQuestion(
                program, observer, renamed.apply(never), tests, renamed.apply(assumed), engine, modular, allowed);
    }

    @Override
    public List<Asked> files() {
        return Stream.concat(Stream.of(program), observer.stream()).toList();
    }

    @Override
    public Optional<QuestionLine> line(Function<Asked, String> path) {
        List<Map.Entry<String, String>> options = new ArrayList<>();
        observer.ifPresent(file -> options.add(Map.entry("--observer", path.apply(file))));
        never.forEach(signal -> options.add(Map.entry("--never", signal)));
        always.forEach(test -> options.add(Map.entry("--always", test)));
        assumed.forEach(signal -> options.add(Map.entry("--assume", signal)));
        if (engine != Engine.AUTO) {
            options.add(Map.entry("--engine", engine.name().toLowerCase(Locale.ROOT)));
        }
        if (modular) {
            options.add(Map.entry("--modular", ""));
        }
        if (!allowed.equals(DEFAULT_TIME)) {
            options.add(Map.entry("--timeout", Long.toString(allowed.toSeconds())));
        }
        return Optional.of(new QuestionLine("verify", List.of(path.apply(program)), options));
    }

    @Override
    public Answer answer(Basis basis, Progress progress) throws CannotRun {
        Subject subject = Subject.load(program, basis, progress);
        Optional<Subject> watcher =
                observer.isPresent() ? Optional.of(Subject.load(observer.get(), basis, progress)) : Optional.empty();
        Property property;
        try {
            property = Questions.property(
                    subject.loaded(), watcher.stream().map(Subject::loaded).toList(), never, always, assumed);
        } catch (BadQuestion bad) {
            throw new CannotRun(String.valueOf(bad.getMessage()));
        }
        Property.Report report = property.check(engine, modular, new Deadline(allowed, progress));
        Function<Ruling, String> sentence =
                ruling -> property.describe(ruling, place -> FileNames.name(place.file()) + ":" + place.line());
        List<MarginNote> notes = new ArrayList<>();
        for (Ruling ruling : report.rulings()) {
            // A proof that covers no run earns no tick.
            String verdict = report.warning().isPresent() ? "unknown" : ruling.verdict();
            ruling.place()
                    .filter(place -> subject.texts().texts().containsKey(place.file()))
                    .ifPresent(place -> notes.add(new MarginNote(
                            verdict,
                            place,
                            program.name() + ", " + ruling.verdict() + ": " + sentence.apply(ruling)
                                    + report.warning()
                                            .map(warning -> ", but " + warning)
                                            .orElse(""))));
        }
        return summary(report, sentence, replays(report, sentence, subject, watcher))
                .with(notes);
    }

    private Answer summary(Property.Report report, Function<Ruling, String> sentence, List<Answer.FollowUp> replays) {
        Function<String, String> all = verdict -> report.rulings().stream()
                .filter(ruling -> ruling.verdict().equals(verdict))
                .map(sentence)
                .collect(Collectors.joining("; "));
        if (!replays.isEmpty()) {
            return new Answer(Answer.Kind.BAD, "Violated: " + all.apply("violated"), replays, false);
        } else if (!all.apply("unknown").isEmpty()) {
            return new Answer(Answer.Kind.UNKNOWN, "Unknown: " + all.apply("unknown"));
        }
        long contracts = report.rulings().stream()
                .filter(ruling -> ruling.place().isPresent())
                .count();
        String proved = never.isEmpty() && always.isEmpty()
                ? "no fault occurs" + (contracts == 0 ? "" : ", and " + Words.count(contracts, "contract") + " kept")
                : all.apply("proved");
        return report.warning()
                .map(warning -> new Answer(Answer.Kind.UNKNOWN, "Proved, but " + warning))
                .orElse(new Answer(Answer.Kind.GOOD, "Proved: " + proved));
    }

    /** The shortest first. */
    private static List<Answer.FollowUp> replays(
            Property.Report report, Function<Ruling, String> sentence, Subject subject, Optional<Subject> watcher) {
        List<Ruling> violated = report.rulings().stream()
                .filter(ruling -> ruling.violation().isPresent())
                .sorted(Comparator.comparingLong(
                        ruling -> ruling.violation().orElseThrow().run().length()))
                .toList();
        List<Answer.FollowUp> replays = new ArrayList<>();
        for (Ruling ruling : violated) {
            String text = sentence.apply(ruling);
            Stimulus run = ruling.violation().orElseThrow().run();
            Stream.concat(
                            watcher.stream().flatMap(beside -> subject.replayWith(beside, text, run).stream()),
                            Stream.of(subject.replay(
                                    Optional.of(text).filter(any -> watcher.isEmpty()),
                                    run,
                                    subject.circuit().signals())))
                    .map(replay -> violated.size() == 1
                            ? replay
                            : new Answer.FollowUp(() -> replay.label().get() + ": " + text, replay.action()))
                    .forEach(replays::add);
        }
        return replays;
    }
}
