package org.lelang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.lec.LecFile;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Request;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.Traces;
import org.lelang.syntax.parse.ParsedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le test}. */
@Command(
        name = "test",
        description =
                "Runs each X.trace and X.*.trace on the X.le beside it, and shows the first instant that differs.",
        footer = "%nExample:%n  le test examples")
final class TestCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Option(names = "--interpret", description = "Uses the behavioural semantics in place of the circuit.")
    boolean interpret;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A trace, a program, or a folder to search for traces.")
    List<Path> paths = new ArrayList<>();

    private int passed;
    private int failed;

    @Override
    public Integer call() {
        Reporter reporter = new Reporter(terminal(), paths);
        Map<Path, List<Path>> tracesByProgram = new LinkedHashMap<>();
        for (Path trace : traces()) {
            Traces.programOf(trace)
                    .ifPresentOrElse(
                            program -> tracesByProgram
                                    .computeIfAbsent(program, first -> new ArrayList<>())
                                    .add(trace),
                            () -> fail(trace + ": there is no "
                                    + FileNames.name(trace).split("\\.", -1)[0] + ".le beside it"));
        }
        tracesByProgram.forEach((program, traces) -> load(program, reporter)
                .ifPresentOrElse(
                        reactor -> traces.forEach(trace -> replay(reactor, trace, reporter)),
                        () -> traces.forEach(trace -> fail(trace + ": its program cannot be run"))));
        terminal().out().println(passed + " passed, " + failed + " failed");
        return failed == 0 ? Exit.FINE : Exit.WRONG_PROGRAM;
    }

    /** A program stands for the traces beside it. */
    private List<Path> traces() {
        List<Path> traces = new ArrayList<>();
        for (Path file : PathArguments.expandSome(paths, Traces.EXTENSION)) {
            if (!FileNames.hasExtension(file, ParsedFile.EXTENSION)
                    && !FileNames.hasExtension(file, LecFile.EXTENSION)) {
                traces.add(file);
                continue;
            }
            List<Path> own = PathArguments.expand(List.of(FileNames.folder(file)), Traces.EXTENSION).stream()
                    .filter(trace ->
                            Traces.programOf(trace).map(Request::normal).equals(Optional.of(Request.normal(file))))
                    .map(trace -> file.resolveSibling(FileNames.name(trace)))
                    .toList();
            if (own.isEmpty()) {
                throw new Exit(Exit.WRONG_CALL, "there is no " + FileNames.stem(file) + ".trace beside " + file);
            }
            traces.addAll(own);
        }
        return traces.stream().distinct().toList();
    }

    private Optional<Reactor> load(Path program, Reporter reporter) {
        Build build = options.build(
                interpret ? options.request(List.of(program)) : options.quickRequest(program), terminal());
        if (reporter.report(
                        build.diagnostics().stream().filter(Diagnostic::isError).toList())
                != Exit.FINE) {
            return Optional.empty();
        }
        BuiltModule main = options.mainModule(build, program);
        if (interpret) {
            Optional<BuiltFile> compiled = build.files().values().stream()
                    .filter(file -> !file.isSource())
                    .findFirst();
            compiled.ifPresent(file -> terminal()
                    .fail(Exit.WRONG_PROGRAM, "--interpret needs the source of " + reporter.name(file.file())));
            return compiled.isPresent() ? Optional.empty() : Optional.of(new Interpreter(build.source(main)));
        }
        try {
            return Optional.of(new Machine(main.linked().orElseThrow().circuit(StateEncoding.BINARY)));
        } catch (DiagnosticException limit) {
            reporter.report(List.of(limit.diagnostic()));
            return Optional.empty();
        }
    }

    private void replay(Reactor reactor, Path trace, Reporter reporter) {
        try {
            Traces.replay(reactor, TraceParser.parse(SourceText.read(trace), reactor.signals()))
                    .ifPresentOrElse(
                            mismatch -> fail(
                                    trace + ":" + mismatch.instant().location().line() + ": "
                                            + mismatch.describe(reactor.signals())),
                            () -> passed++);
        } catch (IOException failure) {
            throw Exit.cannot("read", trace, failure);
        } catch (DiagnosticException fault) {
            reporter.report(List.of(fault.diagnostic()));
            fail(trace + ": it cannot be read as a trace of "
                    + reactor.signals().name());
        }
    }

    private void fail(String why) {
        failed++;
        terminal().out().println("FAIL " + why);
    }
}
