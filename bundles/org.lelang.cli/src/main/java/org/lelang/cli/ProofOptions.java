package org.lelang.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lelang.base.AtomicFile;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.compiler.trace.Traces;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.safety.Abc;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import picocli.CommandLine.Option;

/** The options that {@code verify} and {@code equiv} share. */
final class ProofOptions {
    private static final double MOST_SECONDS = 1e9;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Answers 'unknown' after this time; 300 by default.")
    double seconds = 300;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "bdd, sat, pdr, states, auto (those four at once; the default), or abc.")
    Engine engine = Engine.AUTO;

    @Option(names = "--trace", paramLabel = "OUT", description = "Writes the counterexample to this file.")
    @Nullable
    Path trace;

    Deadline deadline(Terminal terminal) {
        if (!(seconds >= 0)) {
            throw new Exit(Exit.WRONG_CALL, "--timeout takes a number of seconds, from 0");
        }
        if (engine == Engine.ABC && !Abc.isInstalled()) {
            throw new Exit(
                    Exit.WRONG_CALL,
                    "ABC is not on the PATH; install it (Debian, Ubuntu: berkeley-abc), or leave out --engine");
        }
        return new Deadline(Duration.ofMillis((long) (Math.min(seconds, MOST_SECONDS) * 1000)), terminal.progress());
    }

    /** Prints a counterexample as the program's own trace, and saves it if that was asked for. */
    int violated(String headline, Circuit program, Outcome.Violated run, Terminal terminal) {
        String lines = Traces.record(new Machine(program), run.inputs());
        terminal.out().println(headline);
        terminal.out().print(lines);
        Path file = trace;
        if (file != null) {
            if (Traces.isProgram(file)) {
                throw new Exit(
                        Exit.WRONG_CALL, file + " is a program's name, so no trace is written there; end it in .trace");
            }
            try {
                AtomicFile.write(file, lines.getBytes(StandardCharsets.UTF_8));
            } catch (IOException failure) {
                throw Exit.cannot("write", file, failure);
            }
        }
        return Exit.WRONG_PROGRAM;
    }

    static int unknown(Outcome.Unknown unknown, Terminal terminal) {
        terminal.out().println("unknown: " + unknown.reason());
        return Exit.GAVE_UP;
    }
}
