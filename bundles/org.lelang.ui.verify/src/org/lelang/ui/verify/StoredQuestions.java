package org.lelang.ui.verify;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.lelang.base.FileNames;
import org.lelang.simulation.proof.QuestionLine;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.safety.Engine;

/** Questions as {@link QuestionLine}s: in a file of the project, or in the state of the view. */
final class StoredQuestions {
    private StoredQuestions() {}

    static boolean isFile(IFile file) {
        return FileNames.hasExtension(Path.of(file.getName()), QuestionLine.EXTENSION);
    }

    /** Nothing, for a question that is not kept. Its files are named from a folder. */
    static Optional<String> text(Question question, IContainer folder) {
        return question.line(asked -> asked.file()
                        .getFullPath()
                        .makeRelativeTo(folder.getFullPath())
                        .toString())
                .map(QuestionLine::text);
    }

    /** Throws {@link BadQuestion}, with the number of the line that is wrong. */
    static List<Question> read(String text, IContainer folder) {
        List<Question> questions = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                QuestionLine.parse(lines.get(i)).ifPresent(line -> questions.add(question(line, folder)));
            } catch (BadQuestion bad) {
                throw new BadQuestion("line " + (i + 1) + ": " + bad.getMessage());
            }
        }
        return questions;
    }

    /** Adds a question to the file that is named after its program, unless it is there, and gives that file. */
    static IFile save(Question question) throws CoreException {
        IFile program = question.files().get(0).file();
        IFile file = program.getParent()
                .getFile(IPath.forPosix(FileNames.stem(Path.of(program.getName())) + QuestionLine.EXTENSION));
        String line = text(question, program.getParent()).orElseThrow();
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (!file.exists()) {
            file.create((line + "\n").getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        } else if (file.readString().lines().noneMatch(line::equals)) {
            String more = (file.readString().endsWith("\n") ? "" : "\n") + line + "\n";
            file.appendContents(
                    new ByteArrayInputStream(more.getBytes(StandardCharsets.UTF_8)), IResource.KEEP_HISTORY, null);
        }
        return file;
    }

    private static Question question(QuestionLine line, IContainer folder) {
        switch (line.command()) {
            case "equiv" -> {
                line.require(2);
                return new CompareQuestion(
                        file(line.files().get(0), folder), file(line.files().get(1), folder));
            }
            case "automaton" -> {
                line.require(1);
                return new AutomatonQuestion(file(line.files().get(0), folder));
            }
            case "verify" -> {
                line.require(1, "--observer", "--never", "--always", "--assume", "--engine", "--modular", "--timeout");
                return property(line, folder);
            }
            default -> throw new BadQuestion("a saved question is le verify, le equiv or le automaton");
        }
    }

    private static Question property(QuestionLine line, IContainer folder) {
        String engine = line.values("--engine").stream().findFirst().orElse("auto");
        Optional<String> seconds = line.values("--timeout").stream().findFirst();
        if (line.values("--observer").size() > 1) {
            throw new BadQuestion("the IDE takes one observer");
        } else if (!seconds.orElse("0").matches("\\d{1,9}")) {
            throw new BadQuestion("--timeout takes a whole number of seconds");
        }
        Function<String, List<String>> signals = option -> line.values(option).stream()
                .flatMap(names -> Stream.of(names.split(",")))
                .toList();
        return new PropertyQuestion(
                file(line.files().get(0), folder),
                line.values("--observer").stream().findFirst().map(path -> file(path, folder)),
                signals.apply("--never"),
                line.values("--always"),
                signals.apply("--assume"),
                Stream.of(Engine.values())
                        .filter(each -> each.name().equalsIgnoreCase(engine))
                        .findFirst()
                        .orElseThrow(() -> new BadQuestion("there is no engine " + engine)),
                !line.values("--modular").isEmpty(),
                seconds.map(Long::parseLong).map(Duration::ofSeconds).orElse(PropertyQuestion.DEFAULT_TIME));
    }

    private static Asked file(String path, IContainer folder) {
        IPath full = folder.getFullPath().append(IPath.forPosix(path));
        if (full.segmentCount() < 2) {
            throw new BadQuestion(path + " is not in a project");
        }
        return new Asked(folder.getWorkspace().getRoot().getFile(full));
    }
}
