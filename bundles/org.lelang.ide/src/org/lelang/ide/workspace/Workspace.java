package org.lelang.ide.workspace;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;
import org.lelang.circuit.lec.LecReader;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.ide.index.SourceIndex;
import org.lelang.syntax.parse.ParseCache;
import org.lelang.syntax.parse.ParsedFile;

/** What the editor services keep between two questions: one compiler, and the latest index of each file. */
public final class Workspace {
    private record Compiled(String text, List<CompiledModule> modules) {}

    private final Projects projects;
    private final ParseCache parses = new ParseCache();
    private final Compiler compiler = new Compiler(parses::parse);
    private final Cache<Path, SourceIndex> indexes =
            CacheBuilder.newBuilder().softValues().build();
    private final Cache<Path, Compiled> compiled =
            CacheBuilder.newBuilder().softValues().build();

    public Workspace(Projects projects) {
        this.projects = projects;
    }

    /** The files as they are now, with these texts in place of what the disk holds. */
    public Snapshot snapshot(Map<Path, String> unsaved) {
        return new Snapshot(this, unsaved);
    }

    /** Parses a text, unless the compiler or another service has. */
    public ParsedFile parse(SourceText source) {
        return parses.parse(source);
    }

    /** Indexes a text, unless it is the one that the file last had. It reads no file. */
    public SourceIndex index(Path file, String text) {
        SourceIndex index = indexes.getIfPresent(file);
        if (index == null || !index.text().equals(text)) {
            index = SourceIndex.of(parse(new SourceText(file, text)));
            indexes.put(file, index);
        }
        return index;
    }

    /** The modules of a LEC file; none if it is damaged, which a build reports. */
    List<CompiledModule> compiledModules(Path file, String text) {
        Compiled known = compiled.getIfPresent(file);
        if (known == null || !known.text().equals(text)) {
            try {
                known = new Compiled(text, LecReader.read(file, text).modules());
            } catch (DiagnosticException damaged) {
                known = new Compiled(text, List.of());
            }
            compiled.put(file, known);
        }
        return known.modules();
    }

    Projects projects() {
        return projects;
    }

    Compiler compiler() {
        return compiler;
    }
}
