package org.lelang.simulation.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Request;

/**
 * Where a simulation gets its program, at first and after each edit.
 *
 * @param file a {@code .le}, {@code .lec} or {@code .blif} file
 * @param module the main module, if not the file's own
 * @param cyclesAllowed whether a program whose only error is a causality cycle in its main module may run
 */
public record ProgramFile(Path file, Optional<String> module, List<Path> libraries, boolean cyclesAllowed) {
    /** Reads the files again. Throws {@link CancellationException} if the progress is cancelled. */
    public Loaded load(Compiler compiler, Progress progress) throws CannotRun {
        return load(compiler, progress, new BlifNames());
    }

    /** The same, for one of several files whose signals will be matched by name. */
    public Loaded load(Compiler compiler, Progress progress, BlifNames names) throws CannotRun {
        try {
            if (FileNames.hasExtension(file, BlifReader.EXTENSION)) {
                return Loaded.of(BlifReader.read(SourceText.read(file), module, names, warning -> {}));
            }
            Build build = compiler.build(new Request(List.of(file), libraries), progress);
            IOException unreadable = build.unreadable().get(FileNames.normal(file));
            if (unreadable != null) {
                throw CannotRun.reading(file, unreadable);
            }
            return Loaded.of(main(build));
        } catch (IOException failure) {
            throw CannotRun.reading(file, failure);
        } catch (DiagnosticException fault) {
            throw hasErrors(List.of(fault.diagnostic()));
        }
    }

    private Linked main(Build build) throws CannotRun {
        BuiltFile built = build.file(file).orElseThrow();
        Optional<Linked> main =
                (module.isPresent() ? built.module(module.get()) : built.mainModule()).flatMap(BuiltModule::linked);
        List<Diagnostic> errors = build.errors();
        boolean excused = cyclesAllowed && errors.stream().allMatch(error -> error.code() == Code.CAUSALITY);
        if (!errors.isEmpty() && !(excused && main.isPresent())) {
            throw hasErrors(errors);
        }
        return main.orElseThrow(() -> new CannotRun(FileNames.name(file) + " has no module " + module.orElse("")
                + "; it holds "
                + Words.list(built.modules().stream().map(BuiltModule::name).toList())));
    }

    private CannotRun hasErrors(List<Diagnostic> errors) {
        return new CannotRun(
                FileNames.name(file) + " cannot run: it has " + Words.count(errors.size(), "error"), errors);
    }
}
