package org.lelang.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lelang.base.AtomicFile;
import org.lelang.compiler.trace.Traces;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.safety.Engine;
import picocli.CommandLine.Option;

/** The options of the commands that prove. */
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
            description = "bdd, sat, pdr, states, auto (those four and more; the default), abc or nusmv.")
    Engine engine = Engine.AUTO;

    Deadline deadline(Terminal terminal) {
        if (!(seconds >= 0)) {
            throw new Exit(Exit.WRONG_CALL, "--timeout takes a number of seconds, from 0");
        }
        engine.missing().ifPresent(advice -> {
            throw new Exit(Exit.WRONG_CALL, advice + ", or leave out --engine");
        });
        return new Deadline(Duration.ofMillis((long) (Math.min(seconds, MOST_SECONDS) * 1000)), terminal.progress());
    }

    /** Ends the command if a trace in this file would take the place of a program. */
    static void requireTraceName(@Nullable Path file) {
        if (file != null && Traces.isProgram(file)) {
            throw new Exit(
                    Exit.WRONG_CALL, file + " is a program's name, so no trace is written there; end it in .trace");
        }
    }

    static void save(@Nullable Path file, String trace) {
        requireTraceName(file);
        if (file != null) {
            try {
                AtomicFile.write(file, trace.getBytes(StandardCharsets.UTF_8));
            } catch (IOException failure) {
                throw Exit.cannot("write", file, failure);
            }
        }
    }
}
