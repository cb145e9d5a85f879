package org.lelang.ui.verify;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.Platform;
import org.lelang.base.AtomicFile;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.Words;
import org.lelang.circuit.lec.LecFile;
import org.lelang.compiler.print.MealyText;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.proof.QuestionLine;
import org.lelang.ui.show.Places;
import org.lelang.verify.mealy.MealyMachine;
import org.osgi.framework.FrameworkUtil;

/**
 * Show Automaton. The result has the program's name, so in a project it would stand in the way of the search for
 * modules; it is kept among the workspace's own data instead, in a folder named after its text.
 */
record AutomatonQuestion(Asked program) implements Question {
    private static final int FOLDER_NAME_LENGTH = 12;

    @Override
    public String title() {
        return "The minimal automaton of " + program.name();
    }

    @Override
    public List<Asked> files() {
        return List.of(program);
    }

    @Override
    public Optional<QuestionLine> line(Function<Asked, String> path) {
        return Optional.of(new QuestionLine("automaton", List.of(path.apply(program)), List.of()));
    }

    @Override
    public Answer answer(Basis basis, Progress progress) throws CannotRun {
        MealyText automaton;
        try {
            automaton = new MealyText(
                    MealyMachine.of(Subject.load(program, basis, progress).circuit(), progress));
        } catch (MealyMachine.TooLarge refused) {
            throw new CannotRun(String.valueOf(refused.getMessage()));
        }
        String text = automaton.asLe();
        Path file = Platform.getStateLocation(FrameworkUtil.getBundle(AutomatonQuestion.class))
                .toPath()
                .resolve(LecFile.hash(text).substring(0, FOLDER_NAME_LENGTH))
                .resolve(FileNames.stem(Path.of(program.name())) + ".minimal.le");
        try {
            // One that is there already may have been arranged by the user.
            if (!Files.exists(file)) {
                AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new CannotRun("cannot write " + file + ": " + FileNames.reason(failure));
        }
        return new Answer(
                Answer.Kind.GOOD,
                Words.count(automaton.stateCount(), "state"),
                List.of(new Answer.FollowUp(
                        () -> "Open", () -> Places.page().ifPresent(page -> Places.open(page, file, true)))),
                true);
    }
}
