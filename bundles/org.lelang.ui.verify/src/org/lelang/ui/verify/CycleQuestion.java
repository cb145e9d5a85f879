package org.lelang.ui.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Request;
import org.lelang.compiler.causality.Verdict;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.simulator.Counterexamples;
import org.lelang.ui.simulator.session.Simulated;

/**
 * Finds a live cycle that crosses a file, or one line of it. The module that it makes illegal may be in another file.
 */
record CycleQuestion(Asked file, OptionalInt line) implements Question {
    @Override
    public String title() {
        return "The causality cycle through " + file.name();
    }

    @Override
    public List<Asked> files() {
        return List.of(file);
    }

    @Override
    public Answer answer(Basis basis, Progress progress) throws CannotRun {
        Optional<Path> path = file.path();
        Request request = basis.read(file.file().getProject(), progress).request();
        Predicate<Location> isHere =
                place -> path.equals(Optional.of(place.file())) && place.line() == line.orElse(place.line());
        return basis.compiler().build(request, progress).files().values().stream()
                .flatMap(built -> built.modules().stream())
                .flatMap(module -> module.linked().stream())
                .filter(module -> !module.verdict().trace().isEmpty()
                        && places(module.verdict()).anyMatch(isHere))
                .findFirst()
                .map(module -> found(module, basis.read(module.module().source(), progress)))
                .orElse(new Answer(Answer.Kind.UNKNOWN, "No cycle is known to come alive here"));
    }

    private static Stream<Location> places(Verdict verdict) {
        return verdict.errors().stream()
                .flatMap(error -> Stream.concat(
                        Stream.of(error.location()), error.notes().stream().map(Diagnostic.Note::location)));
    }

    private static Answer found(Linked module, SavedTexts texts) {
        Verdict verdict = module.verdict();
        String text = String.join(" -> ", verdict.cycles().get(0).signals()) + " comes alive in instant "
                + verdict.trace().size();
        Simulated source = new Simulated(
                module.module().source(),
                Optional.of(module.module().name()),
                true,
                Optional.empty(),
                Optional.empty());
        Runnable replay = () -> Counterexamples.open(
                source,
                Loaded.of(module),
                List.of(texts),
                verdict.trace().stream().map(TraceSide::pure).toList(),
                Optional.empty());
        return new Answer(
                Answer.Kind.BAD,
                text,
                List.of(new Answer.FollowUp(
                        () -> "Simulate in " + module.module().name(), replay)),
                true);
    }
}
