package org.lelang.backends.smv;

import java.util.List;
import java.util.function.BiConsumer;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.Storage;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.value.ValueType;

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

    public static List<GeneratedFile> write(Job given) {
        Job job = given.withoutChecks();
        job.refuseReals("SMV");
        job.refuse(
                SmvNumbers::isTooWide,
                type -> false,
                "this operation can leave the integers of 64 bits, which are SMV's widest words;"
                        + " declare narrower ranges");
        Circuit circuit = job.circuit();
        TargetNames names = TargetNames.of(circuit.signals(), SPELLING.reserving("main"), SPELLING);
        String instance = names.fresh("program");
        Equations equations =
                new Equations(circuit, NOTATION, new SmvNumbers(names), names.inputs(), Storage.numbered(names));
        List<String> inputs =
                names.inputPorts().stream().flatMap(TargetPort::names).toList();
        String parameters = inputs.isEmpty() ? "" : "(" + String.join(", ", inputs) + ")";
        CodeLines out = CodeLines.headed(
                "--",
                names,
                """
                An instant is a state of the model, and TRUE is present. In main the inputs are free, and every signal
                has its own name: append properties to a copy of this file.""");
        BiConsumer<String, String> define = (name, value) -> out.add(name + " := " + value + ";");
        out.add("MODULE " + names.module() + parameters);
        if (!equations.registers().isEmpty()) {
            out.open("VAR");
            equations.registers().forEach(held -> out.add(declaration(held.name(), held.type())));
            out.outdent().open("ASSIGN");
            for (Equations.Held held : equations.registers()) {
                define.accept("init(" + held.name() + ")", equations.initial(held));
                define.accept("next(" + held.name() + ")", equations.next(held));
            }
            out.outdent();
        }
        if (circuit.outputCount() > 0) {
            out.open("DEFINE");
            equations.forEachWire((wire, value) -> define.accept(wire.name(), value));
            equations.forEachOutput(names, define);
            out.outdent();
        }
        out.blank().add("MODULE main").open("VAR");
        names.inputPorts().stream()
                .flatMap(port -> port.declare(SmvWriter::declaration))
                .forEach(out::add);
        out.add(instance + " : " + names.module() + parameters + ";").outdent();
        if (circuit.outputCount() > 0) {
            out.open("DEFINE");
            names.outputPorts().stream()
                    .flatMap(TargetPort::names)
                    .forEach(output -> define.accept(output, instance + "." + output));
        }
        return List.of(out.toFile(job.name() + ".smv"));
    }

    private static String declaration(String name, ValueType type) {
        return name + " : " + SmvNumbers.type(type) + ";";
    }
}
