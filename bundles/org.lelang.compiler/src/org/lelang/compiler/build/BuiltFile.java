package org.lelang.compiler.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.circuit.lec.LecFile;
import org.lelang.circuit.lec.LecWriter;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.syntax.parse.ParsedFile;

/**
 * What a build knows of one file.
 *
 * @param parsed absent for a LEC file, and for a source that one stood in for
 * @param reusedLec the one that stood in
 * @param modules none after a syntax error
 * @param diagnostics those of its modules, in the order of the text; their notes may lie in other files
 * @param needs the other files that hold its callees
 */
public record BuiltFile(
        Path file,
        String text,
        Optional<ParsedFile> parsed,
        Optional<Path> reusedLec,
        List<BuiltModule> modules,
        List<Diagnostic> diagnostics,
        Set<Path> needs) {
    public boolean isSource() {
        return Unit.isSource(file);
    }

    public Optional<BuiltModule> module(String name) {
        return modules.stream().filter(module -> module.name().equals(name)).findFirst();
    }

    /** The module named like the file, else the last. */
    public Optional<BuiltModule> mainModule() {
        return module(FileNames.stem(file)).or(() -> modules.stream().reduce((first, second) -> second));
    }

    /** Whether neither it nor anything that it runs has an error. */
    public boolean isLegal() {
        return !Diagnostic.anyError(diagnostics)
                && modules.stream().allMatch(module -> module.linked().isPresent());
    }

    /** The LEC text of a legal source. */
    public String lec() {
        return LecWriter.write(new LecFile(
                Fingerprints.of(file, text),
                Map.of(),
                linked().stream().map(ResolvedModule::compiled).toList()));
    }

    /** The same, with all that the source runs in this build. */
    public String standaloneLec(Build build) {
        return LecWriter.write(LecFile.standalone(
                Fingerprints.STANDALONE + Fingerprints.of(file, text), Fingerprints.carriedBy(this, build), linked()));
    }

    private List<ResolvedModule> linked() {
        return modules.stream()
                .map(module -> module.linked().orElseThrow().module())
                .toList();
    }
}
