package org.lelang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lelang.base.AtomicFile;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.export.VcdWriter;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le run}. */
@Command(
        name = "run",
        description = "Reads instants from a trace or standard input, and answers each at once with a trace line.",
        footer = "%nExample:%n  echo '; A ; B ; R ;' | le run examples/abro/ABRO.le")
final class RunCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Parameters(index = "0", paramLabel = "FILE", description = "The program: a .le, .lec or .blif file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TRACE",
            description = "The inputs; outputs in it are not checked.")
    @Nullable
    Path trace;

    @Option(
            names = "--vcd",
            paramLabel = "OUT",
            description = "Also writes the signals, variables and counts as waveforms for a viewer such as GTKWave.")
    @Nullable
    Path vcd;

    @Override
    public Integer call() {
        Path waves = vcd;
        if (waves == null) {
            converse(new Machine(options.circuit(file, terminal())), () -> {});
            return Exit.FINE;
        }
        if (Traces.isProgram(waves) || FileNames.hasExtension(waves, Traces.EXTENSION)) {
            throw new Exit(
                    Exit.WRONG_CALL,
                    waves + " is the name of a program or a trace, so no waveforms are written there; end it in "
                            + VcdWriter.EXTENSION);
        }
        Model model = (FileNames.hasExtension(file, BlifReader.EXTENSION)
                        ? Loaded.of(options.circuit(file, terminal()))
                        : Loaded.of(options.link(file, terminal())))
                .model();
        try {
            refuseToOverwrite(waves, file);
            refuseToOverwrite(waves, trace);
            AtomicFile.write(waves, bytes -> record(model, bytes));
        } catch (IOException failure) {
            throw Exit.cannot("write", waves, failure);
        } catch (UncheckedIOException failure) {
            throw Exit.cannot("write", waves, Objects.requireNonNull(failure.getCause()));
        }
        return Exit.FINE;
    }

    private static void refuseToOverwrite(Path output, @Nullable Path input) throws IOException {
        if (input != null && Files.isRegularFile(input) && Files.exists(output) && Files.isSameFile(input, output)) {
            throw new Exit(Exit.WRONG_CALL, "--vcd would overwrite " + input + "; name another file");
        }
    }

    private void record(Model model, OutputStream bytes) throws IOException {
        Machine machine = new Machine(model.circuit());
        Reaction reaction = model.reading(machine);
        VcdWriter writer = new VcdWriter(model, bytes);
        converse(machine, () -> {
            try {
                writer.instant(reaction);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        writer.finish();
    }

    private void converse(Machine machine, Runnable afterInstant) {
        Answerer answer = new Answerer(machine, terminal(), new Reporter(terminal(), List.of(file)), afterInstant);
        Path source = trace == null || trace.toString().equals("-") ? null : trace;
        try (InputStream in = source == null ? terminal().in() : Files.newInputStream(source)) {
            TraceParser parser = new TraceParser(source == null ? Path.of("<stdin>") : source, machine.signals());
            LineInput lines = new LineInput(in, answer::flush);
            if (source == null && terminal().isInteractive()) {
                prompt(lines, parser, machine.signals(), answer);
            } else {
                for (String line = lines.next(); line != null; line = lines.next()) {
                    parser.feed(line, 0, answer);
                }
                parser.finish();
            }
        } catch (IOException failure) {
            throw Exit.cannot("read", source == null ? Path.of("standard input") : source, failure);
        }
    }

    /** At a prompt the end of the line ends the instant, and a mistake costs only that line. */
    private void prompt(LineInput lines, TraceParser parser, ModuleInterface signals, Consumer<TraceStep> answer)
            throws IOException {
        PrintWriter err = terminal().err();
        err.println("Inputs of " + signals.name() + ": "
                + (signals.inputs().isEmpty()
                        ? "none"
                        : signals.declaredInputs().stream()
                                .map(RunCommand::howToGive)
                                .collect(Collectors.joining(" "))));
        err.println("Type the inputs of an instant and Enter. '!reset' starts again, and Ctrl-D ends.");
        while (true) {
            terminal().flush();
            err.print(signals.name() + "> ");
            err.flush();
            String line = lines.next();
            if (line == null) {
                err.println();
                return;
            }
            try {
                parser.feed(line.isBlank() ? ";" : line, 0, answer);
                parser.end(answer);
            } catch (DiagnosticException mistake) {
                terminal().flush();
                err.println(mistake.getMessage());
            }
        }
    }

    /** As in {@code Req[0..7]} or {@code Temp(-40..150)}. */
    private static String howToGive(SignalDeclaration input) {
        return input.name()
                + (input.size().isPresent() ? "[0.." + (input.count() - 1) + "]" : "")
                + input.valued().map(valued -> "(" + valued.type() + ")").orElse("");
    }
}
