package org.lelang.ui.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.TextFile;
import org.lelang.circuit.lec.LecFile;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;
import org.lelang.compiler.trace.Traces;
import org.lelang.syntax.parse.ParsedFile;

/**
 * All that a result rests on: the files asked for, their libraries, and the text of each file that they need. The
 * result still holds if reading again gives an equal one. Read it before the program is loaded, so that an edit in
 * between counts.
 */
public record SavedTexts(Request request, Map<Path, String> texts) {
    /** Of a source or a LEC file with its callees, or of any other file alone. */
    public static SavedTexts of(Path file, Compiler compiler, Progress progress) {
        Request request = new Request(List.of(file), ProjectSources.librariesAt(file));
        if (FileNames.hasExtension(file, ParsedFile.EXTENSION) || FileNames.hasExtension(file, LecFile.EXTENSION)) {
            return of(
                    LeProjects.filesAt(file).stream().findFirst().map(IFile::getProject), request, compiler, progress);
        }
        Request alone = new Request(List.of(file), List.of());
        try {
            return new SavedTexts(alone, Map.of(file, TextFile.read(file).text()));
        } catch (IOException unreadable) {
            return new SavedTexts(alone, Map.of());
        }
    }

    /** Of all the sources of a project. */
    public static SavedTexts of(IProject project, Compiler compiler, Progress progress) {
        try {
            return of(Optional.of(project), ProjectSources.of(project).request(), compiler, progress);
        } catch (CoreException closed) {
            return new SavedTexts(new Request(List.of(), List.of()), Map.of());
        }
    }

    /** Whether a change of the workspace may have changed any. Any program may come to be a callee, or hide one. */
    public static boolean mayChange(IResourceDelta delta) {
        return LeProjects.changes(delta, file -> {
            Path name = Path.of(file.getName());
            return Traces.isProgram(name)
                    || FileNames.hasExtension(name, Traces.EXTENSION)
                    || ProjectSettings.areStoredIn(file);
        });
    }

    private static SavedTexts of(Optional<IProject> project, Request request, Compiler compiler, Progress progress) {
        Map<Path, String> texts = compiler.build(request, progress).texts();
        project.ifPresent(owner -> OutsideFolders.watch(owner, request, texts.keySet()));
        return new SavedTexts(request, texts);
    }
}
