package org.lelang.simulation.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;

/** What a driver prints, as a program that gives each next answer whatever it is asked. */
final class DriverOutput implements Reactor {
    /** The driver printed no answer to an instant. */
    static final class Ended extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int MOST_REMARKS = 2_000;

    private final ModuleInterface signals;
    private final BufferedReader printed;
    private final TraceParser parser;
    /** The start of all else that it printed, as a simulator does. */
    private final StringBuilder remarks = new StringBuilder();

    private TraceSide outputs = TraceSide.pure(new BitSet());

    DriverOutput(ModuleInterface signals, BufferedReader printed) {
        this.signals = signals;
        this.printed = printed;
        parser = new TraceParser(Path.of("its output"), signals);
    }

    @Override
    public ModuleInterface signals() {
        return signals;
    }

    @Override
    public void setInputValue(int input, long value) {
        // The driver has the inputs already.
    }

    @Override
    public BitSet react(BitSet inputs) {
        List<TraceStep> steps = new ArrayList<>();
        parser.feed(next().orElseThrow(Ended::new), 0, steps::add);
        if (steps.isEmpty() || !(steps.get(0) instanceof TraceStep.Instant instant)) {
            throw new Ended();
        }
        outputs = instant.expected().orElseThrow(Ended::new);
        return outputs.present();
    }

    @Override
    public long outputValue(int output) {
        return Optional.ofNullable(outputs.values().get(output)).orElseThrow(Ended::new);
    }

    @Override
    public void reset() {
        // The driver has that in its trace too.
    }

    /** Reads to the end, and gives what was no answer. */
    String rest() {
        for (Optional<String> line = next(); line.isPresent(); line = next()) {
            remark(line.get());
        }
        return remarks.toString();
    }

    private Optional<String> next() {
        try {
            for (String line = printed.readLine(); line != null; line = printed.readLine()) {
                if (line.endsWith(";") && line.contains("=> ")) {
                    return Optional.of(line);
                } else if (!line.equals(Traces.RESET)) {
                    remark(line);
                }
            }
        } catch (IOException failure) {
            remark(String.valueOf(failure.getMessage()));
        }
        return Optional.empty();
    }

    private void remark(String line) {
        if (remarks.length() < MOST_REMARKS) {
            remarks.append(line).append('\n');
        }
    }
}
