package org.lelang.backends.esterel;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;

/**
 * Writes an Esterel v5 module that evaluates the equations in each instant. A register is the {@code pre} of a signal.
 * As that is absent at first, a register that starts true is stored negated.
 */
public final class EsterelWriter {
    private static final Notation NOTATION = new Notation("not ", "and", "or", "not tick", "tick");
    private static final NameRules SPELLING = NameRules.of(
            "[A-Za-z]\\w*",
            """
            abort and await call case combine constant copymodule do each else elsif emit end every exec exit false
            function halt handle if immediate in input inputoutput loop mod module not nothing or output pause positive
            pre present procedure relation repeat return run sensor signal suspend sustain task then tick timeout times
            trap true type upto var watching weak when with""",
            false);

    private EsterelWriter() {}

    public static List<GeneratedFile> write(Job job) {
        Circuit circuit = job.circuit();
        TargetNames names = TargetNames.of(circuit.signals(), SPELLING);
        String state = names.fresh("r");
        String wire = names.fresh("w");
        Equations equations = new Equations(
                circuit,
                NOTATION,
                names.inputs(),
                i -> (circuit.initial(i) ? NOTATION.not() : "") + "pre(" + state + i + ")",
                i -> wire + i);
        CodeLines out =
                CodeLines.headed("%", names, "The module never terminates: once the program has ended, it is silent.");
        out.add("module " + names.module() + ":");
        declare(out, "input ", names.inputs());
        declare(out, "output ", names.outputs());
        List<String> locals = Stream.concat(
                        IntStream.range(0, circuit.registerCount()).mapToObj(i -> state + i),
                        equations.wires().stream())
                .toList();
        out.blank();
        if (!locals.isEmpty()) {
            out.open("signal " + String.join(", ", locals) + " in");
        }
        out.open("loop");
        BiConsumer<String, String> emit = (name, test) -> out.add("present [" + test + "] then emit " + name + " end;");
        equations.forEachWire(emit);
        equations.forEachOutput(names.outputs(), emit);
        for (int i = 0; i < circuit.registerCount(); i++) {
            emit.accept(state + i, equations.expression(Literal.negateIf(circuit.next(i), circuit.initial(i))));
        }
        out.add("pause").close("end loop");
        if (!locals.isEmpty()) {
            out.close("end signal");
        }
        return List.of(out.add("end module").toFile(job.name() + ".strl"));
    }

    private static void declare(CodeLines out, String keyword, List<String> signals) {
        if (!signals.isEmpty()) {
            out.add(keyword + String.join(", ", signals) + ";");
        }
    }
}
