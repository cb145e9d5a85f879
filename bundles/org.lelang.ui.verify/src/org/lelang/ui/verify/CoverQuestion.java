package org.lelang.ui.verify;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.proof.CoverSearch;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.show.Places;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.safety.Engine;

/** Generate Tests. The trace goes beside the program, and never takes the place of a file that holds anything else. */
record CoverQuestion(Asked program) implements Question {
    @Override
    public String title() {
        return "Tests for " + program.name();
    }

    @Override
    public List<Asked> files() {
        return List.of(program);
    }

    @Override
    public Answer answer(Basis basis, Progress progress) throws CannotRun {
        Subject subject = Subject.load(program, basis, progress);
        if (!(subject.loaded() instanceof Loaded.Modules modules)) {
            throw new CannotRun(program.name() + " is a netlist, and has no statements to cover");
        }
        CoverSearch.Found found = CoverSearch.of(
                Model.toProve(modules.linked()), Engine.AUTO, new Deadline(PropertyQuestion.DEFAULT_TIME, progress));
        if (found.runs().isEmpty()) {
            return new Answer(Answer.Kind.UNKNOWN, "No test was written: " + found.summary());
        }
        IFile trace = write(found.trace(subject.circuit()));
        Stream<MarginNote> notes = Stream.concat(
                found.dead().stream()
                        .map(each -> new MarginNote("violated", each.location(), "Proved dead: " + each.describe())),
                found.unknown().stream()
                        .map(each -> new MarginNote(
                                "unknown", each.location(), "Could not tell whether " + each.describe())));
        Runnable open = () -> Places.page()
                .ifPresent(page -> LeProjects.pathOf(trace).ifPresent(path -> Places.open(page, path, true)));
        return new Answer(
                found.unknown().isEmpty() ? Answer.Kind.GOOD : Answer.Kind.UNKNOWN,
                trace.getName() + " " + found.summary(),
                List.of(new Answer.FollowUp(() -> "Open " + trace.getName(), open)),
                true,
                notes.filter(note ->
                                subject.texts().texts().containsKey(note.place().file()))
                        .toList());
    }

    private IFile write(String text) throws CannotRun {
        String stem = FileNames.stem(Path.of(program.name()));
        for (int number = 1; ; number++) {
            IFile file = program.file()
                    .getParent()
                    .getFile(IPath.forPosix(stem + ".cover" + (number == 1 ? "" : number) + Traces.EXTENSION));
            try {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
                if (!file.exists()) {
                    file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
                    return file;
                } else if (file.readString().equals(text)) {
                    return file;
                }
            } catch (CoreException failure) {
                throw new CannotRun("cannot write " + file.getName() + ": " + failure.getMessage());
            }
        }
    }
}
