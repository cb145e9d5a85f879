package org.lelang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Outputs;
import org.lelang.compiler.build.Request;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.Loaded;
import picocli.CommandLine.Option;

/** The options of every command that compiles, and the steps from them to a module. */
final class BuildOptions {
    private final Compiler compiler = new Compiler();
    private BlifNames blifNames = new BlifNames();
    private Consumer<Build> listener = build -> {};

    @Option(
            names = {"-m", "--module"},
            paramLabel = "MODULE",
            description = "The main module, if not the one named like the file or its last.")
    @Nullable
    String module;

    @Option(
            names = {"-L", "--library"},
            paramLabel = "DIR",
            description = "Adds a folder to search for modules.")
    List<Path> libraries = new ArrayList<>();

    /** Tells of each build from now on. */
    void afterBuild(Consumer<Build> newListener) {
        listener = newListener;
    }

    /** The same libraries, for a file whose main module is its own. */
    BuildOptions withoutModule() {
        BuildOptions other = new BuildOptions();
        other.libraries = libraries;
        other.blifNames = blifNames;
        return other;
    }

    /** The same options, for a file whose signals are not matched with those of the files read before. */
    BuildOptions apart() {
        BuildOptions other = new BuildOptions();
        other.libraries = libraries;
        other.module = module;
        return other;
    }

    Request request(List<Path> files) {
        requireFolders(libraries);
        for (Path file : files) {
            if (FileNames.hasExtension(file, BlifReader.EXTENSION)) {
                throw new Exit(
                        Exit.WRONG_CALL, file + " is BLIF, which only run, test, verify, equiv and automaton take");
            }
            if (FileNames.hasExtension(file, Traces.EXTENSION)) {
                throw new Exit(Exit.WRONG_CALL, file + " is a trace, but a program is expected here");
            }
        }
        return new Request(files, libraries);
    }

    static void requireFolders(List<Path> libraries) {
        for (Path library : libraries) {
            if (!Files.isDirectory(library)) {
                throw new Exit(Exit.WRONG_CALL, "the library folder " + library + " does not exist");
            }
        }
    }

    /** The request for one file, which takes what an earlier {@code le compile} left beside it. */
    Request quickRequest(Path file) {
        return request(List.of(file)).reusing(Outputs.folderBeside(file));
    }

    Build build(Request request, Terminal terminal) {
        Build build = compiler.build(request, terminal.progress());
        listener.accept(build);
        build.unreadable().forEach((file, failure) -> {
            throw Exit.cannot("read", file, failure);
        });
        return build;
    }

    /** Builds a file's main module; if that cannot be done, prints the errors and ends the command. */
    Linked link(Path file, Terminal terminal) {
        Build build = build(quickRequest(file), terminal);
        requireLegal(build, new Reporter(terminal, List.of(file)));
        return mainModule(build, file).linked().orElseThrow();
    }

    /** The closed, optimised circuit of a program, which may also be a BLIF file. */
    Circuit circuit(Path file, Terminal terminal) {
        if (FileNames.hasExtension(file, BlifReader.EXTENSION)) {
            try {
                Reporter reporter = new Reporter(terminal, List.of(file));
                return Optimiser.optimise(BlifReader.read(
                        SourceText.read(file),
                        Optional.ofNullable(module),
                        blifNames,
                        warning -> reporter.report(List.of(warning))));
            } catch (IOException failure) {
                throw Exit.cannot("read", file, failure);
            }
        }
        return link(file, terminal).circuit(StateEncoding.BINARY);
    }

    /** A program's modules, or a BLIF file's circuit. */
    Loaded load(Path file, Terminal terminal) {
        return FileNames.hasExtension(file, BlifReader.EXTENSION)
                ? Loaded.of(circuit(file, terminal))
                : Loaded.of(link(file, terminal));
    }

    static void requireLegal(Build build, Reporter reporter) {
        int status = reporter.report(build.errors());
        if (status != Exit.FINE) {
            throw new Exit(status);
        }
    }

    /** The main module of a file that was built without errors. */
    BuiltModule mainModule(Build build, Path file) {
        BuiltFile built = build.file(file).orElseThrow();
        String name = module;
        if (name == null) {
            return built.mainModule().orElseThrow();
        }
        return built.module(name)
                .orElseThrow(() -> new Exit(
                        Exit.WRONG_CALL,
                        file + " has no module " + name + "; it holds "
                                + Words.list(built.modules().stream()
                                        .map(BuiltModule::name)
                                        .toList())));
    }
}
