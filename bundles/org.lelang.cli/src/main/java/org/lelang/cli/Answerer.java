package org.lelang.cli;

import java.util.function.Consumer;
import org.lelang.circuit.closed.Machine;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.testing.IncidentLog;

/** Answers each step of a trace on standard output, and tells of its faults and broken contracts on standard error. */
final class Answerer implements Consumer<TraceStep> {
    /** How many instants of a {@code !repeat} pass between two looks at whether anybody still reads. */
    private static final int PATIENCE = 1 << 12;

    private final Machine machine;
    private final Terminal terminal;
    private final Reporter reporter;
    private final Runnable afterInstant;
    private final IncidentLog log = new IncidentLog();
    private long number;

    Answerer(Machine machine, Terminal terminal, Reporter reporter, Runnable afterInstant) {
        this.machine = machine;
        this.terminal = terminal;
        this.reporter = reporter;
        this.afterInstant = afterInstant;
    }

    @Override
    public void accept(TraceStep step) {
        if (!(step instanceof TraceStep.Instant instant)) {
            machine.reset();
            number = 0;
            terminal.out().println(Traces.RESET);
            return;
        }
        TraceSide last = null;
        String line = "";
        for (int time = 1; time <= instant.times(); time++) {
            TraceSide outputs = instant.given().playOn(machine);
            if (last == null || !outputs.equals(last)) {
                last = outputs;
                line = Traces.line(machine.signals(), instant.given(), outputs);
            }
            terminal.out().println(line);
            log.add(++number, machine.incidents());
            afterInstant.run();
            if (time % PATIENCE == 0) {
                flush();
            }
        }
        reporter.warn(log.take(), "");
    }

    /** Stops when nobody reads the answers any more, as after {@code | head}. */
    void flush() {
        terminal.flush();
        if (terminal.out().checkError()) {
            throw Exit.outputLost();
        }
    }
}
