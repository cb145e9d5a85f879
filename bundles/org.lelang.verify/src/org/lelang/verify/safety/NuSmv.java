package org.lelang.verify.safety;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lelang.base.FileNames;
import org.lelang.base.ToolRun;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;

/** Hands a problem to NuSMV or nuXmv as an invariant over bits, and reads back its verdict and its counterexample. */
public final class NuSmv {
    private static final List<String> NAMES = List.of("NuSMV", "nusmv", "nuXmv", "nuxmv", "NuSMV.exe", "nuXmv.exe");
    private static final Pattern VERDICT = Pattern.compile("^-- invariant !bad\\s+is (true|false)", Pattern.MULTILINE);
    private static final Pattern STEP = Pattern.compile("-> State: |\\bi(\\d{1,9}) = (TRUE|FALSE|0|1)\\b");

    private NuSmv() {}

    public static boolean isInstalled() {
        return ToolRun.find(NAMES).isPresent();
    }

    static Outcome decide(Circuit circuit, Deadline deadline) {
        Optional<File> executable = ToolRun.find(NAMES);
        if (executable.isEmpty()) {
            return new Outcome.Unknown("neither NuSMV nor nuXmv is on the PATH");
        }
        try (ToolRun tool = new ToolRun()) {
            tool.write("problem.smv", model(circuit).getBytes(StandardCharsets.UTF_8));
            deadline.report("Waiting for NuSMV");
            return read(
                    tool.run(List.of(executable.get().getAbsolutePath(), "-dynamic", "problem.smv"), deadline::check),
                    circuit);
        } catch (IOException failure) {
            return new Outcome.Unknown("NuSMV could not be run: " + FileNames.reason(failure));
        }
    }

    /** The outcome that NuSMV's output gives for a circuit. A counterexample that does not replay is none. */
    public static Outcome read(String log, Circuit circuit) {
        Matcher verdict = VERDICT.matcher(log);
        if (!verdict.find()) {
            return new Outcome.Unknown("NuSMV gave no verdict: "
                    + log.lines().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later.strip()));
        } else if (verdict.group(1).equals("true")) {
            return new Outcome.Proved("NuSMV");
        }
        // A state lists only what has changed.
        List<BitSet> inputs = new ArrayList<>();
        for (Matcher step = STEP.matcher(log).region(verdict.end(), log.length()); step.find(); ) {
            if (step.group(1) == null) {
                inputs.add(
                        inputs.isEmpty()
                                ? new BitSet()
                                : (BitSet) inputs.get(inputs.size() - 1).clone());
            } else if (!inputs.isEmpty() && Integer.parseInt(step.group(1)) < circuit.inputCount()) {
                inputs.get(inputs.size() - 1)
                        .set(Integer.parseInt(step.group(1)), step.group(2).matches("TRUE|1"));
            }
        }
        return new SafetyProblem(circuit, Literal.TRUE, circuit.output(0))
                .violation(Stimulus.pure(inputs), Deadline.never())
                .<Outcome>map(run -> new Outcome.Violated(run, true))
                .orElse(new Outcome.Unknown("NuSMV's counterexample does not replay"));
    }

    /** An invariant may not read input variables, so the inputs are state variables with no constraint. */
    private static String model(Circuit circuit) {
        StringBuilder text = new StringBuilder("MODULE main\nVAR\n  unused : boolean;\n");
        for (int wire : Cones.leaves(circuit, true)) {
            text.append("  " + name(circuit, Literal.of(wire)) + " : boolean;\n");
        }
        text.append("DEFINE\n");
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            text.append("  " + name(circuit, Literal.of(wire)) + " := " + name(circuit, circuit.left(wire)) + " & "
                    + name(circuit, circuit.right(wire)) + ";\n");
        }
        text.append("  bad := " + name(circuit, circuit.output(0)) + ";\nASSIGN\n  init(unused) := FALSE;\n");
        for (int register = 0; register < circuit.registerCount(); register++) {
            String name = name(circuit, Literal.of(circuit.registerWire(register)));
            text.append("  init(" + name + ") := " + (circuit.initial(register) ? "TRUE" : "FALSE") + ";\n");
            text.append("  next(" + name + ") := " + name(circuit, circuit.next(register)) + ";\n");
        }
        return text.append("INVARSPEC !bad\n").toString();
    }

    private static String name(Circuit circuit, int literal) {
        int wire = Literal.wire(literal);
        if (wire == 0) {
            return literal == Literal.TRUE ? "TRUE" : "FALSE";
        }
        return (Literal.isNegated(literal) ? "!" : "")
                + (wire < circuit.registerWire(0) ? "i" + (wire - circuit.inputWire(0)) : "w" + wire);
    }
}
