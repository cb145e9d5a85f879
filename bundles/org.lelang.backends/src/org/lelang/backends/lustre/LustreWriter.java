package org.lelang.backends.lustre;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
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

    public static List<GeneratedFile> write(Job given) {
        Job job = given.withoutChecks();
        job.refuseReals("Lustre");
        Circuit circuit = job.circuit();
        TargetNames names = TargetNames.of(circuit.signals(), SPELLING);
        Equations equations =
                new Equations(circuit, NOTATION, new LustreNumbers(names), names.inputs(), Storage.numbered(names));
        CodeLines out = CodeLines.headed(
                "--",
                names,
                "An instant is a step of the node, and true is present."
                        + (circuit.hasWords()
                                ? "\nAn int is taken to be unbounded, as it is in JKind and Kind 2."
                                : ""));
        out.add("node " + names.module() + "(" + ports(names.inputPorts()) + ") returns (" + ports(names.outputPorts())
                + ");");
        String locals = typed(Stream.concat(
                        equations.registers().stream().map(held -> Map.entry(held.name(), held.type())),
                        equations.wires().stream().map(wire -> Map.entry(wire.name(), wire.type())))
                .sorted(Comparator.comparing(local -> local.getValue().kind())));
        if (!locals.isEmpty()) {
            out.add("var " + locals + ";");
        }
        out.open("let");
        BiConsumer<String, String> define = (name, value) -> out.add(name + " = " + value + ";");
        equations.forEachWire((wire, value) -> define.accept(wire.name(), value));
        equations.forEachOutput(names, define);
        for (Equations.Held held : equations.registers()) {
            define.accept(held.name(), equations.initial(held) + " -> pre (" + equations.next(held) + ")");
        }
        return List.of(out.close("tel;").toFile(job.name() + ".lus"));
    }

    private static String ports(List<TargetPort> ports) {
        return typed(ports.stream().flatMap(port -> port.declare(Map::entry)));
    }

    /** Neighbours of one type share it. */
    private static String typed(Stream<Map.Entry<String, ValueType>> variables) {
        List<Map.Entry<String, ValueType>> all = variables.toList();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < all.size(); i++) {
            boolean bool = all.get(i).getValue().isBool();
            boolean last = i == all.size() - 1;
            boolean shares = !last && all.get(i + 1).getValue().isBool() == bool;
            text.append(all.get(i).getKey()).append(shares ? ", " : (bool ? " : bool" : " : int") + (last ? "" : "; "));
        }
        return text.toString();
    }
}
