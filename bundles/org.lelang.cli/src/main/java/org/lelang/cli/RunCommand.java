package org.lelang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code le run}. */
@Command(
        name = "run",
        description = "Reads instants from a trace or standard input, and answers each at once with a trace line.",
        footer = "%nExample:%n  echo '; A ; B ; R ;' | le run examples/abro/ABRO.le")
final class RunCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TRACE",
            description = "The inputs; outputs in it are not checked.")
    @Nullable
    Path trace;

    @Override
    public Integer call() {
        Machine machine = new Machine(options.circuit(file, terminal()));
        Consumer<TraceStep> answer = step -> answer(machine, step);
        Path source = trace == null || trace.toString().equals("-") ? null : trace;
        try (InputStream in = source == null ? terminal().in() : Files.newInputStream(source)) {
            TraceParser parser = new TraceParser(source == null ? Path.of("<stdin>") : source, machine.signals());
            LineInput lines = new LineInput(in, this::flush);
            if (source == null && terminal().isInteractive()) {
                converse(lines, parser, machine.signals(), answer);
            } else {
                for (String line = lines.next(); line != null; line = lines.next()) {
                    parser.feed(line, 0, answer);
                }
                parser.finish();
            }
        } catch (IOException failure) {
            throw Exit.cannot("read", source == null ? Path.of("standard input") : source, failure);
        }
        return Exit.FINE;
    }

    private void answer(Machine machine, TraceStep step) {
        if (step instanceof TraceStep.Instant instant) {
            terminal().out().println(Traces.line(machine.signals(), instant.inputs(), machine.react(instant.inputs())));
        } else {
            machine.reset();
            terminal().out().println(Traces.RESET);
        }
    }

    /** At a prompt the end of the line ends the instant, and a mistake costs only that line. */
    private void converse(LineInput lines, TraceParser parser, ModuleInterface signals, Consumer<TraceStep> answer)
            throws IOException {
        PrintWriter err = terminal().err();
        err.println("Inputs of " + signals.name() + ": "
                + (signals.inputs().isEmpty() ? "none" : String.join(" ", signals.inputs())));
        err.println("Type the inputs of an instant and Enter. '!reset' starts again, and Ctrl-D ends.");
        while (true) {
            terminal().flush();
            err.print(signals.name() + "> ");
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

    /** Stops when nobody reads the answers any more, as after {@code | head}. */
    private void flush() {
        terminal().flush();
        if (terminal().out().checkError()) {
            throw new Exit(Exit.WRONG_CALL, "cannot write to standard output");
        }
    }
}
