package org.lelang.cli;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.circuit.link.Linker;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.testing.CodeUnderTest;
import org.lelang.simulation.testing.Coverage;
import org.lelang.simulation.testing.TestResult;
import org.lelang.simulation.testing.TestRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le test}. */
@Command(
        name = "test",
        description =
                "Runs each X.trace and X.*.trace on the X.le beside it, and shows the first instant that differs.",
        footer = "%nExample:%n  le test examples --coverage%n  le test examples/lift -t c,verilog")
final class TestCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Mixin
    TargetOptions targets = new TargetOptions();

    @Option(names = "--interpret", description = "Uses the behavioural semantics in place of the circuit.")
    boolean interpret;

    @Option(names = "--coverage", description = "Lists the statements, states and transitions that no trace runs.")
    boolean coverage;

    @Option(names = "--watch", description = Watcher.DESCRIPTION)
    boolean watch;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A trace, a program, or a folder to search for traces.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        return watch ? Watcher.run(terminal(), paths, options, this::once) : once();
    }

    private int once() {
        Reporter reporter = new Reporter(terminal(), paths);
        CodeUnderTest code = code();
        Optional<Coverage> covered = coverage ? Optional.of(new Coverage()) : Optional.empty();
        List<TestResult> results = new ArrayList<>();
        Set<Diagnostic> reported = new HashSet<>();
        new TestRunner(program -> load(program, reporter), code, covered, Progress.NONE, result -> {
                    results.add(result);
                    reporter.warn(result.incidents(), FileNames.name(result.trace()) + ": ");
                    reporter.report(
                            result.errors().stream().filter(reported::add).toList());
                    result.failure().ifPresent(why -> terminal()
                            .out()
                            .println("FAIL " + result.trace() + (result.line() > 0 ? ":" + result.line() : "") + ": "
                                    + why));
                })
                .run(traces());
        covered.ifPresent(found -> {
            found.gaps()
                    .forEach(gap -> terminal().out().println(reporter.place(gap.location()) + ": " + gap.describe()));
            terminal().out().println(found.summary());
        });
        terminal().out().println(TestResult.summary(results));
        boolean failedOtherwise = results.stream()
                .anyMatch(result -> !result.passed() && result.errors().isEmpty());
        return failedOtherwise ? Exit.WRONG_PROGRAM : Exit.after(List.copyOf(reported));
    }

    private CodeUnderTest code() {
        CodeUnderTest code = new CodeUnderTest(targets.chosen(), targets.encoding(), targets.code(true));
        if (interpret && targets.any()) {
            throw new Exit(Exit.WRONG_CALL, "--interpret and -t each say what runs the traces; give one");
        } else if (!targets.any() && targets.shapeCode()) {
            throw new Exit(Exit.WRONG_CALL, "the options for generated code need a target, as in -t c");
        }
        code.obstacle().ifPresent(reason -> {
            throw new Exit(Exit.WRONG_CALL, reason);
        });
        return code;
    }

    /** A program stands for the traces beside it. */
    private List<Path> traces() {
        List<Path> traces = new ArrayList<>();
        for (Path file : PathArguments.expandSome(paths, Traces.EXTENSION)) {
            traces.addAll(Traces.isProgram(file) ? tracesOf(file) : List.of(file));
        }
        for (Path trace : traces) {
            if (!Files.isReadable(trace)) {
                throw Exit.cannot("read", trace, new AccessDeniedException(trace.toString()));
            }
        }
        return traces.stream().distinct().toList();
    }

    private static List<Path> tracesOf(Path program) {
        List<Path> own = PathArguments.beside(program, Traces.EXTENSION).stream()
                .filter(trace -> Traces.programOf(trace).equals(Optional.of(program)))
                .toList();
        if (own.isEmpty()) {
            String name = FileNames.stem(program) + Traces.EXTENSION;
            throw new Exit(
                    Exit.WRONG_CALL,
                    FileNames.find(program.resolveSibling(name))
                            .flatMap(Traces::programOf)
                            .map(other -> name + " is run on " + other + ", not on " + program + "; test that file")
                            .orElse("there is no " + name + " beside " + program));
        }
        return own;
    }

    private TestRunner.Subject load(Path program, Reporter reporter) throws CannotRun {
        if (FileNames.hasExtension(program, BlifReader.EXTENSION)) {
            if (interpret) {
                throw needsSource(program, reporter);
            }
            return new TestRunner.Subject(Loaded.of(options.apart().circuit(program, terminal())));
        }
        Build build = options.build(
                interpret ? options.request(List.of(program)) : options.quickRequest(program), terminal());
        if (!build.errors().isEmpty()) {
            throw new CannotRun("it has errors", build.errors());
        }
        BuiltModule main = options.mainModule(build, program);
        Loaded loaded = Loaded.of(main.linked().orElseThrow());
        if (!interpret) {
            return new TestRunner.Subject(loaded);
        }
        for (BuiltFile file : build.files().values()) {
            if (!file.isSource()) {
                throw needsSource(file.file(), reporter);
            }
        }
        // The interpreter too makes a copy of a module for each run.
        Linker.checkSize(main.linked().orElseThrow().module());
        return new TestRunner.Subject(loaded, new Interpreter(build.source(main)));
    }

    private static CannotRun needsSource(Path compiled, Reporter reporter) {
        return new CannotRun("--interpret needs the source of " + reporter.name(compiled));
    }
}
