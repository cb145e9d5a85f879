package org.lelang.backends.lustre;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;

/** Writes one node. The reserved words are those of Lustre V4 and V6, JKind and Kind 2. */
public final class LustreWriter {
    private static final Notation NOTATION = new Notation("not ", "and", "or", "false", "true");
    private static final NameRules SPELLING = NameRules.of(
                    "[A-Za-z]\\w*",
                    """
            activate and any assert assume assuming at automaton body bool check condact const contract current default
            div done elsif else end ensure enum every extern false fby fi floor frame from function guarantee if import
            imported include initial int int8 int16 int32 int64 invariant is last let merge mod mode model needs node
            nor not of opaque operator or package param pre provided provides reachable real require restart resume
            returns state step struct subrange subtype tel then transparent true type uint8 uint16 uint32 uint64 unless
            unsafe until uses var weakly when with within xor""",
                    false)
            .avoiding(NameRules.words("choose con cond datatype exists forall history in"
                    + " lsh map match noc otherwise rsh set sint uint")::contains);

    private LustreWriter() {}

    public static List<GeneratedFile> write(Job job) {
        Circuit circuit = job.circuit();
        TargetNames names = TargetNames.of(circuit.signals(), SPELLING);
        Equations equations = Equations.of(circuit, NOTATION, names);
        List<String> registers = equations.registers();
        CodeLines out = CodeLines.headed("--", names, "An instant is a step of the node, and true is present.");
        out.add("node " + names.module() + "(" + typed(names.inputs()) + ") returns (" + typed(names.outputs()) + ");");
        List<String> locals =
                Stream.concat(registers.stream(), equations.wires().stream()).toList();
        if (!locals.isEmpty()) {
            out.add("var " + typed(locals) + ";");
        }
        out.open("let");
        BiConsumer<String, String> define = (name, value) -> out.add(name + " = " + value + ";");
        equations.forEachWire(define);
        equations.forEachOutput(names.outputs(), define);
        for (int i = 0; i < circuit.registerCount(); i++) {
            define.accept(
                    registers.get(i), NOTATION.constant(circuit.initial(i)) + " -> pre (" + equations.next(i) + ")");
        }
        return List.of(out.close("tel;").toFile(job.name() + ".lus"));
    }

    private static String typed(List<String> names) {
        return names.isEmpty() ? "" : String.join(", ", names) + " : bool";
    }
}
