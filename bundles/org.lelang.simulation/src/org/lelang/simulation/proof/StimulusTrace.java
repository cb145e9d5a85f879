package org.lelang.simulation.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceWriter;
import org.lelang.compiler.trace.Traces;
import org.lelang.verify.problem.Stimulus;

/** A run that a prover found, as a trace. */
public final class StimulusTrace {
    /** If the outputs change more often than this under the same inputs, only the first and the last are expected. */
    private static final int MOST_CHANGES = 12;

    private StimulusTrace() {}

    /** With the program's outputs. */
    public static String text(Circuit program, Stimulus run) {
        Machine machine = new Machine(program);
        ModuleInterface signals = program.signals();
        StringBuilder text = new StringBuilder();
        for (Stimulus.Stretch stretch : run.stretches()) {
            TraceSide given = side(stretch);
            List<TraceSide> answers = new ArrayList<>();
            List<Long> starts = new ArrayList<>();
            TraceSide last = given;
            for (long time = 0; time < stretch.times(); time++) {
                TraceSide answer = given.playOn(machine);
                if ((time == 0 || !answer.equals(last)) && answers.size() <= MOST_CHANGES) {
                    answers.add(answer);
                    starts.add(time);
                }
                last = answer;
            }
            starts.add(stretch.times());
            if (answers.size() > MOST_CHANGES) {
                add(text, Traces.line(signals, given, answers.get(0)), 1);
                add(text, (String.join(" ", given.words(signals, false)) + " ;").strip(), stretch.times() - 2);
                add(text, Traces.line(signals, given, last), 1);
                continue;
            }
            for (int i = 0; i < answers.size(); i++) {
                add(text, Traces.line(signals, given, answers.get(i)), starts.get(i + 1) - starts.get(i));
            }
        }
        return text.toString();
    }

    /** One for each instant. */
    public static List<TraceSide> sides(Stimulus run) {
        return run.stretches().stream()
                .flatMap(stretch -> Collections.nCopies(Math.toIntExact(stretch.times()), side(stretch)).stream())
                .toList();
    }

    private static TraceSide side(Stimulus.Stretch stretch) {
        return new TraceSide(stretch.present(), stretch.values());
    }

    private static void add(StringBuilder text, String line, long times) {
        TraceWriter writer = new TraceWriter(text);
        try {
            for (long time = 0; time < times; time++) {
                writer.instant(line);
            }
            writer.finish();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
