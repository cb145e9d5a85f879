package org.lelang.ui.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.URIUtil;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.compiler.build.Compiler;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.workspace.Problems;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;
import org.lelang.syntax.parse.ParsedFile;

/** Eclipse's files and open documents, as the editor services see them. Any thread may ask. */
public final class OpenSources {
    /** One for all editors, so that each file is compiled once. It holds nothing but caches. */
    private static final Workspace WORKSPACE = new Workspace(new EclipseProjects());

    private OpenSources() {}

    /** The files as they are now, unsaved changes included. */
    public static Snapshot snapshot() {
        return WORKSPACE.snapshot(unsaved());
    }

    /** The files as the disk holds them. */
    public static Snapshot saved() {
        return WORKSPACE.snapshot(Map.of());
    }

    /** The files as they are now, with this text for one of them. */
    public static Snapshot snapshot(Path file, String text) {
        Map<Path, String> texts = unsaved();
        texts.put(file, text);
        return WORKSPACE.snapshot(texts);
    }

    /** The problems that a file would have with this text. It compiles, so call it in the background. */
    public static List<Diagnostic> problems(Path file, String text, Progress progress) {
        Snapshot snapshot = snapshot(file, text);
        Set<Path> sources = new HashSet<>(snapshot.projectSources(file));
        return Problems.in(snapshot.buildWithCallers(file, progress), file, sources::contains).stream()
                .map(Problems.Shown::diagnostic)
                .toList();
    }

    public static SourceIndex index(Path file, String text) {
        return WORKSPACE.index(file, text);
    }

    /** A compiler of its own for the caller, which shares the editors' parses. */
    public static Compiler newCompiler() {
        return new Compiler(WORKSPACE::parse);
    }

    /** The buffer that the editors of a file share, if one is open. */
    public static Optional<ITextFileBuffer> buffer(Path file) {
        return buffers()
                .filter(buffer -> pathOf(buffer).equals(Optional.of(file)))
                .findFirst();
    }

    private static Map<Path, String> unsaved() {
        Map<Path, String> texts = new HashMap<>();
        buffers().filter(ITextFileBuffer::isDirty).forEach(buffer -> pathOf(buffer)
                .ifPresent(file -> texts.put(file, buffer.getDocument().get())));
        return texts;
    }

    private static Stream<ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast);
    }

    public static ParsedFile parse(SourceText source) {
        return WORKSPACE.parse(source);
    }

    public static Optional<Path> pathOf(ITextFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .map(store -> URIUtil.toPath(store.toURI()))
                .map(path -> FileNames.normal(path.toPath()));
    }
}
