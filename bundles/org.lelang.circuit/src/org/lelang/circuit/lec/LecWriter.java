package org.lelang.circuit.lec;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.ValueType;

/** Writes LEC. The text depends on the modules alone: no path, time or platform shows in it. */
public final class LecWriter {
    private final StringBuilder out = new StringBuilder();
    private char prefix;

    private LecWriter() {}

    public static String write(LecFile file) {
        LecWriter writer = new LecWriter();
        writer.out.append(LecFile.MAGIC).append(LecFile.VERSION).append('\n');
        writer.line(".built-from", file.builtFrom());
        file.carried().forEach((source, hash) -> writer.line(".carries", escape(source), hash));
        file.modules().forEach(writer::model);
        writer.line(".check", LecFile.hash(writer.out.toString()));
        return writer.out.toString();
    }

    private void model(CompiledModule module) {
        line(".model", module.name());
        line(".source", escape(module.sourceName()));
        InterfaceLines.write(this, ".", module.signals());
        for (Origin origin : module.origins()) {
            String kind = LecValues.spell(origin.kind());
            line(".origin", kind, origin.name(), origin.offset(), origin.length(), origin.line(), origin.column());
        }
        for (CompiledModule.Callee callee : module.callees()) {
            line(".callee", callee.signals().name());
            callee.folder().ifPresent(folder -> line(".callee-folder", escape(folder + "/")));
            InterfaceLines.write(this, ".callee-", callee.signals());
        }
        module.runs().forEach(run -> line(".run", run.callee(), run.origin()));
        part(module, Phase.START);
        part(module, Phase.RESUME);
        for (CompiledModule.Register register : module.registers()) {
            line(".latch", wire(register.next()), wire(register.wire()), 0);
            if (register.group() != CompiledModule.Register.ALONE) {
                line(".group", register.group());
            }
        }
        for (CompiledModule.Store store : module.stores()) {
            ValueType type = module.resume().netlist().word(store.wire()).type();
            line(".store", wire(store.next()), wire(store.wire()), LecValues.spell(type, store.initial()));
        }
        line(".end");
    }

    private void part(CompiledModule module, Phase phase) {
        Part part = module.part(phase);
        prefix = phaseName(phase).charAt(0);
        line(".part", phaseName(phase));
        for (int wire = 0; wire < part.netlist().size(); wire++) {
            out.append(".wire ")
                    .append(prefix)
                    .append(wire)
                    .append(' ')
                    .append(part.dates().early(wire));
            out.append(' ')
                    .append(part.dates().late(wire))
                    .append(' ')
                    .append(part.origins()[wire])
                    .append('\n');
            if (part.netlist().isWord(wire)) {
                word(part.netlist(), wire);
            } else if (part.netlist().operandCount(wire) > 0) {
                equation(part.netlist(), wire);
            }
        }
        part.calls()
                .forEach(
                        call -> call(module.callees().get(module.calleeOf(call)).signals(), call));
        part.loads().forEach(load -> line(".load", load.register(), literal(load.literal())));
        part.probes().forEach(probe -> line(".probe", probe.origin(), literal(probe.literal())));
        data(part.data());
    }

    private void data(PartData data) {
        data.wordLoads().forEach(load -> line(".load-word", load.store(), literal(load.when()), literal(load.value())));
        data.hazards().forEach(hazard -> line(".hazard", hazard.origin(), literal(hazard.when()), wire(hazard.wire())));
        for (PartData.Contract contract : data.contracts()) {
            line(".contract", LecValues.spell(contract.kind()), contract.origin(), literal(contract.broken()));
        }
        for (PartData.Incarnation local : data.incarnations()) {
            line(
                    ".local",
                    wire(local.status()),
                    phaseName(local.resumed() ? Phase.RESUME : Phase.START),
                    literal(local.ends()),
                    literal(local.reset()),
                    literal(local.hold()));
        }
        data.pres().forEach(pre -> line(".pre", wire(pre.wire()), wire(pre.status())));
        data.tenants().forEach(tenant -> line(".tenant", tenant.origin(), tenant.store(), literal(tenant.active())));
    }

    private void word(Netlist netlist, int wire) {
        WordWire word = netlist.word(wire);
        out.append(".word ").append(LecValues.spell(word.kind())).append(' ').append(word.type());
        out.append(
                switch (word.kind()) {
                    case CONSTANT -> " " + LecValues.spell(word.type(), word.constant());
                    case APPLY -> " " + LecValues.spell(word.operator());
                    case JOIN -> " " + LecValues.spell(word.combine());
                    default -> "";
                });
        for (int i = 0; i < netlist.operandCount(wire); i++) {
            out.append(' ').append(literal(netlist.operand(wire, i)));
        }
        out.append('\n');
    }

    /** One cube: where a conjunction is 1, or where a disjunction is 0. */
    private void equation(Netlist netlist, int wire) {
        boolean conjunction = netlist.isConjunction(wire);
        out.append(".names");
        for (int i = 0; i < netlist.operandCount(wire); i++) {
            out.append(' ').append(prefix).append(netlist.operands().target(wire, i));
        }
        out.append(' ').append(prefix).append(wire).append('\n');
        for (int i = 0; i < netlist.operandCount(wire); i++) {
            out.append(conjunction != Literal.isNegated(netlist.operand(wire, i)) ? '1' : '0');
        }
        out.append(conjunction ? " 1\n" : " 0\n");
    }

    private void call(ModuleInterface callee, Call call) {
        List<String> words = new ArrayList<>(List.of(
                callee.name() + "." + phaseName(call.phase()),
                "$run=" + call.run(),
                "$set=" + literal(call.set()),
                "$reset=" + literal(call.reset()),
                "$hold=" + literal(call.hold()),
                "$rtl=" + wire(call.rtl()),
                "$active=" + wire(call.active())));
        for (int signal = 0; signal < callee.signalCount(); signal++) {
            words.add(callee.signal(signal) + "=" + wire(call.statuses()[signal]));
        }
        for (int output = 0; output < callee.outputs().size(); output++) {
            words.add(callee.outputs().get(output) + "!=" + wire(call.emissions()[output]));
        }
        Arrays.stream(call.values()).forEach(value -> words.add("$value=" + wire(value)));
        Arrays.stream(call.bags()).forEach(bag -> words.add("$bag=" + wire(bag)));
        line(".subckt", words.toArray());
    }

    static String phaseName(Phase phase) {
        return phase == Phase.START ? "start" : "resume";
    }

    private String wire(int wire) {
        return prefix + Integer.toString(wire);
    }

    private String literal(int literal) {
        return (Literal.isNegated(literal) ? "~" : "") + wire(Literal.wire(literal));
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2F", "/");
    }

    void line(String keyword, Object... words) {
        out.append(keyword);
        for (Object word : words) {
            out.append(' ').append(word);
        }
        out.append('\n');
    }
}
