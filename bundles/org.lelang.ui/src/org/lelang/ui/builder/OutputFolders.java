package org.lelang.ui.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.TextFile;
import org.lelang.circuit.lec.LecFile;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.Outputs;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSettings;

/**
 * Keeps the {@code le-gen} folders of a project in line with its last build. A source with an error has no output,
 * since an old one could be taken for its own. What the builder writes is marked as derived.
 */
final class OutputFolders {
    /** The files that were written for a source, with their modification stamps, and the modules that gave them. */
    private record Written(
            List<ResolvedModule> modules, ProjectSettings settings, Map<IFile, Long> stamps, boolean complete) {
        boolean holdsFor(List<ResolvedModule> current, ProjectSettings now) {
            return complete
                    && modules.equals(current)
                    && settings.equals(now)
                    && stamps.entrySet().stream()
                            .allMatch(file -> file.getKey().getModificationStamp() == file.getValue()
                                    && file.getKey().isSynchronized(IResource.DEPTH_ZERO));
        }
    }

    /** Writes one file, and tells whether it changed. */
    private interface Writing {
        boolean write() throws IOException;
    }

    private final Map<IFile, Written> written = new HashMap<>();
    private boolean changed;

    static boolean isLec(IResource file) {
        return "lec".equalsIgnoreCase(file.getFileExtension());
    }

    /** Removes what was generated, and each output folder that is then empty. */
    static void clean(IProject project) throws CoreException {
        for (IFolder folder : foldersOf(project)) {
            folder.refreshLocal(IResource.DEPTH_ONE, null);
            if (folder.exists()) {
                for (IResource member : folder.members()) {
                    if (isGenerated(member)) {
                        member.delete(true, null);
                    }
                }
                removeIfEmpty(folder);
            }
        }
    }

    /** Writes what is out of date and removes what no source gives any more. Returns whether any file changed. */
    boolean update(
            IProject project, Map<Path, IFile> sources, Build build, Progress progress, Consumer<Problem> problems)
            throws CoreException {
        changed = false;
        TargetFiles targets = new TargetFiles(project, problems);
        Set<IFile> current = new HashSet<>();
        for (Map.Entry<Path, IFile> source : sources.entrySet()) {
            Optional<BuiltFile> legal = build.file(source.getKey()).filter(BuiltFile::isLegal);
            if (legal.isPresent()) {
                progress.checkCancelled();
                written.put(source.getValue(), refresh(source.getValue(), legal.get(), targets, progress, problems));
                current.add(source.getValue());
            }
        }
        written.keySet().retainAll(current);
        removeLeftovers(project);
        return changed;
    }

    private Written refresh(
            IFile source, BuiltFile built, TargetFiles targets, Progress progress, Consumer<Problem> problems)
            throws CoreException {
        List<ResolvedModule> modules = built.modules().stream()
                .map(module -> module.linked().orElseThrow().module())
                .toList();
        Written last = written.get(source);
        if (last != null
                && last.holdsFor(modules, targets.settings())
                && targets.claim(source, last.stamps().keySet())) {
            return last;
        }
        IFolder folder = source.getParent().getFolder(IPath.fromOSString(Outputs.FOLDER));
        Path place = LeProjects.pathOf(folder).orElseGet(() -> Outputs.folderBeside(built.file()));
        Path lec = Outputs.lecOf(built.file(), place);
        List<Problem> failures = new ArrayList<>();
        Map<String, Writing> files = new LinkedHashMap<>();
        files.put(FileNames.name(lec), () -> Outputs.writeLec(lec, built.lec()));
        for (GeneratedFile file : targets.generate(source, built, folder, failures::add)) {
            files.put(file.name(), () -> file.writeTo(place));
        }
        Map<IFile, Long> stamps = new HashMap<>();
        for (Map.Entry<String, Writing> entry : files.entrySet()) {
            IFile file = folder.getFile(entry.getKey());
            try {
                stamps.put(file, write(file, entry.getValue(), progress));
            } catch (IOException failure) {
                failures.add(Problem.of(
                        source,
                        "cannot write " + Path.of(Outputs.FOLDER, file.getName()) + ": " + FileNames.reason(failure)));
            }
        }
        failures.forEach(problems);
        return new Written(modules, targets.settings(), stamps, failures.isEmpty());
    }

    private long write(IFile file, Writing writing, Progress progress) throws CoreException, IOException {
        if (writing.write()) {
            progress.report("Writing " + file.getName());
            changed = true;
        }
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        for (IResource generated : List.of(file.getParent(), file)) {
            if (generated.exists() && !generated.isDerived()) {
                generated.setDerived(true, null);
            }
        }
        return file.getModificationStamp();
    }

    private void removeLeftovers(IProject project) throws CoreException {
        Set<IResource> wanted = new HashSet<>();
        written.values().forEach(files -> wanted.addAll(files.stamps().keySet()));
        for (IFolder folder : foldersOf(project)) {
            for (IResource member : folder.members()) {
                if (!wanted.contains(member) && member.isDerived() && isGenerated(member)) {
                    member.delete(true, null);
                    changed = true;
                    removeIfEmpty(folder);
                }
            }
        }
    }

    /** A generated file is known by its text, whoever compiled it and whatever stood there before. */
    private static boolean isGenerated(IResource resource) {
        Optional<Path> path = LeProjects.pathOf(resource);
        if (resource.getType() != IResource.FILE || path.isEmpty()) {
            return false;
        }
        try {
            return isLec(resource)
                    ? LecFile.looksLikeLec(TextFile.read(path.get()).text())
                    : GeneratedFile.isGenerated(path.get());
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The disk is asked too, as it may hold files that the workspace has not seen yet, or filters out. */
    private static void removeIfEmpty(IFolder folder) throws CoreException {
        Optional<String[]> names =
                LeProjects.pathOf(folder).map(path -> path.toFile().list());
        if (!folder.isLinked()
                && folder.members().length == 0
                && names.filter(all -> all.length == 0).isPresent()) {
            folder.delete(true, null);
        }
    }

    private static List<IFolder> foldersOf(IProject project) throws CoreException {
        List<IFolder> folders = new ArrayList<>();
        project.accept(resource -> {
            if (resource instanceof IFolder folder && folder.getName().equals(Outputs.FOLDER)) {
                folders.add(folder);
                return false;
            }
            return true;
        });
        return folders;
    }
}
