package org.lelang.compiler.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.base.TextFile;
import org.lelang.circuit.lec.LecFile;
import org.lelang.circuit.lec.LecReader;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/** One text of one file, and what has been worked out from it. A changed text is a new unit. */
final class Unit {
    private final Path file;
    private final String text;
    private final Map<String, ModuleUnit> modules = new LinkedHashMap<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private Function<SourceText, ParsedFile> parser = SourceParser::parse;
    private @Nullable ParsedFile parsed;
    private Optional<Path> offeredLec = Optional.empty();
    private @Nullable LecFile lec;
    private boolean readable = true;

    private Unit(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    static Unit ofLec(Path file, String text) {
        Unit unit = new Unit(file, text);
        try {
            LecFile lec = LecReader.read(file, text);
            Optional<Path> changed = Fingerprints.changedSource(file, lec);
            if (changed.isPresent()) {
                throw new DiagnosticException(
                        Code.BAD_LEC,
                        Location.startOf(file),
                        "this file is stale: " + FileNames.name(changed.get()) + " has changed since it was compiled;"
                                + " compile that again, or copy this file to another folder to use it as it is");
            }
            unit.adopt(lec);
            unit.lec = lec;
        } catch (DiagnosticException damaged) {
            unit.faults.add(damaged.diagnostic());
            unit.readable = false;
        }
        return unit;
    }

    /** Takes the modules from the source's LEC file, if that is whole and was built from this very text. */
    static Unit ofSource(Path file, String text, Optional<Path> lec, Function<SourceText, ParsedFile> parser) {
        Unit unit = new Unit(file, text);
        unit.parser = parser;
        unit.offeredLec = lec;
        lec.flatMap(Unit::readQuietly)
                .filter(compiled -> compiled.builtFrom().equals(Fingerprints.of(file, text)))
                .ifPresentOrElse(unit::adopt, unit::parse);
        return unit;
    }

    /** Whether it still stands for its file, which has this text. A LEC file also depends on its source. */
    boolean holdsFor(String now) {
        return text.equals(now)
                && (isSource()
                        || lec != null && Fingerprints.changedSource(file, lec).isEmpty());
    }

    Path file() {
        return file;
    }

    String text() {
        return text;
    }

    boolean isSource() {
        return isSource(file);
    }

    static boolean isSource(Path file) {
        return !FileNames.hasExtension(file, LecFile.EXTENSION);
    }

    /** False after a syntax error or damage, when nothing is known of its modules. */
    boolean isReadable() {
        return readable;
    }

    Optional<ParsedFile> parsed() {
        return Optional.ofNullable(parsed);
    }

    /** The LEC file that stands in for the source. */
    Optional<Path> reusedLec() {
        return parsed == null ? offeredLec : Optional.empty();
    }

    Collection<ModuleUnit> modules() {
        return modules.values();
    }

    Optional<ModuleUnit> module(String name) {
        return Optional.ofNullable(modules.get(name));
    }

    List<Diagnostic> faults() {
        return faults;
    }

    /** Gives each module its model. Those taken from a LEC file stay the same objects, as others may refer to them. */
    void parse() {
        if (parsed != null || !isSource()) {
            return;
        }
        ParsedFile result = parser.apply(new SourceText(file, text));
        parsed = result;
        faults.addAll(result.errors());
        readable = faults.isEmpty();
        Map<String, Location> seen = new HashMap<>();
        for (LeModule model : readable ? result.model().getModules() : List.<LeModule>of()) {
            Location name = result.locate(model, LePackage.Literals.LE_MODULE__NAME);
            Location first = seen.putIfAbsent(model.getName(), name);
            if (first == null) {
                modules.computeIfAbsent(
                                model.getName(), fresh -> new ModuleUnit(this, Elaboration.interfaceOf(result, model)))
                        .attach(model, result);
            } else {
                faults.add(new Diagnostic(
                        Code.DUPLICATE,
                        name,
                        "module " + model.getName() + " is already declared, at line " + first.line()));
            }
        }
    }

    private void adopt(LecFile lec) {
        for (CompiledModule compiled : lec.modules()) {
            ModuleUnit module = new ModuleUnit(this, compiled.signals());
            module.adopt(compiled);
            modules.put(compiled.name(), module);
        }
    }

    private static Optional<LecFile> readQuietly(Path lec) {
        try {
            return Files.isRegularFile(lec)
                    ? Optional.of(LecReader.read(lec, TextFile.read(lec).text()))
                    : Optional.empty();
        } catch (IOException | DiagnosticException unusable) {
            return Optional.empty();
        }
    }
}
