package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.List;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.plan.StateTable;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;

/** Writes a module as C99. */
public final class CWriter {
    private CWriter() {}

    public static List<GeneratedFile> write(Job given) {
        Job job = given.withoutContracts();
        Circuit circuit = job.circuit();
        TargetNames names = CNames.of(circuit.signals());
        CNumbers numbers = new CNumbers(names, LogicStep.INPUTS, job.options().style() == CodeStyle.BRANCH_FREE);
        Step step = step(job, names, numbers);
        List<GeneratedFile> files =
                new ArrayList<>(List.of(source(circuit, names, numbers, step), CHeader.write(names, step)));
        if (job.options().driver()) {
            files.add(CDriver.write(names));
        }
        String lenient = CNames.lenient(circuit.signals()).module();
        return files.stream()
                .map(file -> file.replacing(
                        lenient + file.name().substring(names.module().length())))
                .toList();
    }

    private static Step step(Job job, TargetNames names, CNumbers numbers) {
        Circuit circuit = job.circuit();
        return switch (job.options().style()) {
            case FAST ->
                StateTable.of(circuit)
                        .<Step>map(table -> new TableStep(circuit, table, names, numbers.helpers()))
                        .orElseGet(() -> new LogicStep(circuit, names, numbers, true));
            case BRANCH_FREE -> new LogicStep(circuit, names, numbers, false);
        };
    }

    private static GeneratedFile source(Circuit circuit, TargetNames names, CNumbers numbers, Step step) {
        String module = names.module();
        CodeLines functions = new CodeLines();
        functions.add("void " + module + "_init(" + module + "_state *state)").open("{");
        step.init(functions);
        functions.close("}").blank();
        step.write(functions);
        functions
                .blank()
                .add("unsigned " + module + "_faults(const " + module + "_state *state)")
                .open("{");
        functions.addBlock(step.faults().map(bits -> "return " + bits + ";").orElse("(void)state;\nreturn 0;"));
        functions.close("}");
        CodeLines out = new CodeLines();
        out.add("// " + GeneratedFile.mark())
                .add("// " + module + ".h says how to call it.")
                .blank();
        out.add("#include \"" + module + ".h\"").blank();
        numbers.writePrelude(out, circuit);
        return GeneratedFile.of(module + ".c", out.toString() + functions);
    }
}
