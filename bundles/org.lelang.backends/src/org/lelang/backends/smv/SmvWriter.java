package org.lelang.backends.smv;

import java.util.List;
import java.util.function.BiConsumer;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;

/** Writes a module in the language of NuSMV and nuXmv, and a main module that gives it free inputs. */
public final class SmvWriter {
    private static final Notation NOTATION = new Notation("!", "&", "|", "FALSE", "TRUE");
    private static final NameRules SPELLING = NameRules.of(
            "\\w+",
            """
            A ABF ABG AF AG ASSIGN AX BU COMPASSION COMPID COMPUTE COMPWFF CONSTANTS CONSTARRAY CONSTRAINT CTLSPEC
            CTLWFF DEFINE E EBF EBG EF EG EX F FAIRNESS FALSE FROZENVAR FUN G H IN INIT INVAR INVARSPEC ISA ITYPE IVAR
            Integer JUSTICE LTLSPEC LTLWFF MAX MDEFINE MIN MIRROR MODULE NAME NEXTWFF O PRED PREDICATES PSLSPEC PSLWFF
            READ Real S SIMPWFF SPEC T TRANS TRUE U URGENT V VAR WRITE Word X Y Z abs acos array asin atan bool boolean
            case clock continuous cos count esac exp extend floor in init integer ln max min mod next noncontinuous of
            pi pow process real resize self signed sin sizeof sqrt swconst tan time toint typeof union unsigned uwconst
            word word1 xnor xor""",
            false);

    private SmvWriter() {}

    public static List<GeneratedFile> write(Job job) {
        Circuit circuit = job.circuit();
        TargetNames names = TargetNames.of(circuit.signals(), SPELLING.reserving("main"), SPELLING);
        String instance = names.fresh("program");
        Equations equations = Equations.of(circuit, NOTATION, names);
        List<String> registers = equations.registers();
        String parameters = names.inputs().isEmpty() ? "" : "(" + String.join(", ", names.inputs()) + ")";
        CodeLines out = CodeLines.headed(
                "--",
                names,
                """
                An instant is a state of the model, and TRUE is present. In main the inputs are free, and every signal
                has its own name: append properties to a copy of this file.""");
        BiConsumer<String, String> define = (name, value) -> out.add(name + " := " + value + ";");
        out.add("MODULE " + names.module() + parameters);
        if (circuit.registerCount() > 0) {
            out.open("VAR");
            registers.forEach(register -> out.add(register + " : boolean;"));
            out.outdent().open("ASSIGN");
            for (int i = 0; i < circuit.registerCount(); i++) {
                define.accept("init(" + registers.get(i) + ")", NOTATION.constant(circuit.initial(i)));
                define.accept("next(" + registers.get(i) + ")", equations.next(i));
            }
            out.outdent();
        }
        if (circuit.outputCount() > 0) {
            out.open("DEFINE");
            equations.forEachWire(define);
            equations.forEachOutput(names.outputs(), define);
            out.outdent();
        }
        out.blank().add("MODULE main").open("VAR");
        names.inputs().forEach(input -> out.add(input + " : boolean;"));
        out.add(instance + " : " + names.module() + parameters + ";").outdent();
        if (circuit.outputCount() > 0) {
            out.open("DEFINE");
            names.outputs().forEach(output -> define.accept(output, instance + "." + output));
        }
        return List.of(out.toFile(job.name() + ".smv"));
    }
}
