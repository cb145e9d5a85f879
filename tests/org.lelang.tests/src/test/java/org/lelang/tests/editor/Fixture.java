package org.lelang.tests.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lelang.base.AtomicFile;
import org.lelang.base.Diagnostic;
import org.lelang.base.Progress;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;
import org.lelang.tests.support.Programs;

/** Files in a folder whose {@code lib} is a library. In their texts a {@code ^} marks the caret. */
final class Fixture implements Projects {
    private final Path root;
    private final Workspace workspace = new Workspace(this);
    private Path file;
    private int caret;

    Fixture(Path root) {
        this.root = root;
    }

    Fixture write(String name, String text) {
        Path path = root.resolve(name);
        if (text.contains("^") || file == null) {
            file = path;
            caret = Math.max(0, text.indexOf('^'));
        }
        try {
            AtomicFile.write(path, text.replace("^", "").getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    /** Puts a module's LEC file in the library, without its source. */
    Fixture compiled(String text) {
        BuiltFile built = Programs.build(text).files().values().iterator().next();
        return write("lib/" + built.mainModule().orElseThrow().name() + ".lec", built.lec());
    }

    Path file() {
        return file;
    }

    int caret() {
        return caret;
    }

    Snapshot snapshot() {
        return workspace.snapshot(Map.of());
    }

    SourceIndex index() {
        return snapshot().index(file).orElseThrow();
    }

    String read(String name) {
        return snapshot().text(root.resolve(name)).orElseThrow();
    }

    void apply(List<Edit> edits) throws IOException {
        Files.writeString(file, Edit.apply(index().text(), edits));
    }

    void apply(Changes changes) throws IOException {
        for (var edited : changes.edited().entrySet()) {
            Files.writeString(edited.getKey(), edited.getValue().after());
        }
        for (var created : changes.created().entrySet()) {
            Files.writeString(created.getKey(), created.getValue());
        }
        for (var moved : changes.moved().entrySet()) {
            Files.move(moved.getKey(), moved.getValue());
        }
    }

    /** The errors of all the sources. */
    List<String> errors() {
        return sources(root).stream()
                .flatMap(source -> Programs.errors(snapshot().build(source, Progress.NONE)).stream())
                .map(Diagnostic::message)
                .toList();
    }

    @Override
    public List<Path> libraries(Path source) {
        return List.of(root.resolve("lib"));
    }

    @Override
    public List<Path> sources(Path source) {
        return Programs.filesIn(root, ".le");
    }
}
