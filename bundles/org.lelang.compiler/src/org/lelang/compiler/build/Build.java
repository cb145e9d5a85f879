package org.lelang.compiler.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.compiler.interpret.SourceModule;
import org.lelang.syntax.tree.ModuleTree;

/**
 * The result of a build.
 *
 * @param files the requested files and all that they need, by absolute path, the requested ones first
 * @param unreadable the requested files that could not be read
 * @param searched the folders in which callees were looked for, be they there or not
 */
public record Build(Map<Path, BuiltFile> files, Map<Path, IOException> unreadable, Set<Path> searched) {
    public Optional<BuiltFile> file(Path file) {
        return Optional.ofNullable(files.get(FileNames.normal(file)));
    }

    /** What was read. */
    public Map<Path, String> texts() {
        return files.values().stream().collect(Collectors.toMap(BuiltFile::file, BuiltFile::text));
    }

    public List<Diagnostic> diagnostics() {
        return files.values().stream()
                .flatMap(file -> file.diagnostics().stream())
                .toList();
    }

    public List<Diagnostic> errors() {
        return diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    /** A file and all that it needs, directly or not. */
    public List<BuiltFile> closure(BuiltFile root) {
        List<BuiltFile> all = new ArrayList<>(List.of(root));
        Set<Path> seen = new HashSet<>(Set.of(root.file()));
        for (int i = 0; i < all.size(); i++) {
            all.get(i).needs().stream().filter(seen::add).map(files::get).forEach(all::add);
        }
        return all;
    }

    /** The module that a "run" of this name in the caller stands for. */
    public Optional<BuiltModule> callee(BuiltModule caller, String name) {
        return Optional.ofNullable(caller.calleeFiles().get(name))
                .map(files::get)
                .flatMap(file -> file.module(name));
    }

    /** A module as the interpreter wants it. It and all that it runs must have been parsed. */
    public SourceModule source(BuiltModule module) {
        return new SourceModule() {
            @Override
            public ModuleTree tree() {
                return module.tree().orElseThrow();
            }

            @Override
            public SourceModule callee(String name) {
                return source(Build.this.callee(module, name).orElseThrow());
            }
        };
    }
}
