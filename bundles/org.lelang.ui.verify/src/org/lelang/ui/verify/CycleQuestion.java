package org.lelang.ui.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.causality.Verdict;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSources;
import org.lelang.ui.simulator.Counterexamples;

/**
 * Finds a live cycle that crosses a file, or one line of it. The module that it makes illegal may be in another file.
 */
record CycleQuestion(IFile file, OptionalInt line) implements Question {
    @Override
    public String title() {
        return "The causality cycle through " + file.getName();
    }

    @Override
    public Answer answer(Progress progress) throws CannotRun {
        Optional<Path> path = LeProjects.pathOf(file).map(FileNames::normal);
        Predicate<Location> isHere =
                place -> path.equals(Optional.of(place.file())) && place.line() == line.orElse(place.line());
        return build(progress).files().values().stream()
                .flatMap(built -> built.modules().stream())
                .flatMap(module -> module.linked().stream())
                .filter(module -> !module.verdict().trace().isEmpty()
                        && places(module.verdict()).anyMatch(isHere))
                .findFirst()
                .map(CycleQuestion::found)
                .orElse(new Answer(Answer.Kind.UNKNOWN, "No cycle is known to come alive here"));
    }

    private Build build(Progress progress) throws CannotRun {
        try {
            return new Compiler().build(ProjectSources.of(file.getProject()).request(), progress);
        } catch (CoreException failure) {
            throw new CannotRun(String.valueOf(failure.getMessage()));
        }
    }

    private static Stream<Location> places(Verdict verdict) {
        return verdict.errors().stream()
                .flatMap(error -> Stream.concat(
                        Stream.of(error.location()), error.notes().stream().map(Diagnostic.Note::location)));
    }

    private static Answer found(Linked module) {
        Verdict verdict = module.verdict();
        String text = String.join(" -> ", verdict.cycles().get(0).signals()) + " comes alive in instant "
                + verdict.trace().size();
        Runnable replay = () -> Counterexamples.open(text, module, verdict.trace());
        return new Answer(
                Answer.Kind.BAD,
                text,
                List.of(new Answer.FollowUp("Simulate in " + module.module().name(), replay)),
                true);
    }
}
