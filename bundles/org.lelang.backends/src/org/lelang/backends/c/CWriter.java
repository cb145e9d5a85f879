package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.List;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.plan.StateTable;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.traceable.Provenance;
import org.lelang.circuit.closed.Circuit;

/** Writes a module as C99. */
public final class CWriter {
    private CWriter() {}

    public static List<GeneratedFile> write(Job given) {
        Job job = given.withoutContracts();
        Circuit circuit = job.circuit();
        TargetNames names = CNames.of(circuit.signals());
        Step step = step(job, names);
        List<GeneratedFile> files = new ArrayList<>(List.of(source(names, step), CHeader.write(names, step)));
        if (job.options().driver()) {
            files.add(CDriver.write(names));
        }
        String lenient = CNames.lenient(circuit.signals()).module();
        return files.stream()
                .map(file -> file.replacing(
                        lenient + file.name().substring(names.module().length())))
                .toList();
    }

    private static Step step(Job job, TargetNames names) {
        Circuit circuit = job.circuit();
        return switch (job.options().style()) {
            case FAST ->
                StateTable.of(circuit)
                        .<Step>map(table ->
                                new TableStep(circuit, table, names, new CNumbers(circuit, names, "in", false)))
                        .orElseGet(() -> new LogicStep(circuit, names, true));
            case BRANCH_FREE -> new LogicStep(circuit, names, false);
            case SMALL -> SmallStep.of(circuit, names);
            case TRACEABLE -> new TraceableStep(Provenance.of(job, true), names);
        };
    }

    private static GeneratedFile source(TargetNames names, Step step) {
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
        step.numbers().writePrelude(out);
        return GeneratedFile.of(module + ".c", out.toString() + functions);
    }
}
