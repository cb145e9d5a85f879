package org.lelang.simulation.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.ValueType;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Watch;

/**
 * Writes a run as a value change dump (IEEE 1364), an instant at a time. The n-th lasts from n - 1 to n milliseconds.
 * Each instance that has locals, variables or counts, or runs one that does, is a scope.
 */
public final class VcdWriter {
    public static final String EXTENSION = ".vcd";

    private static final char FIRST_CODE = '%';
    private static final int CODES = '~' - FIRST_CODE + 1;
    private static final Pattern UNSAFE = Pattern.compile("[^\\w#]");

    /** A value that is dumped. */
    private record Dumped(String code, ValueType type, Function<Reaction, OptionalLong> read) {}

    private final Model model;
    private final Writer out;
    /** What was last written for each signal. */
    private final char[] last;

    private final List<Dumped> dumped = new ArrayList<>();
    private final List<OptionalLong> lastValues = new ArrayList<>();
    /** Those declared in the scope that is open. */
    private final Set<String> names = new HashSet<>();

    private long time;

    /** Writes the declarations. */
    public VcdWriter(Model model, OutputStream bytes) throws IOException {
        this.model = model;
        out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        last = new char[model.watches().size()];
        out.write("$version LE $end\n$timescale 1 ms $end\n");
        open(model.signals().name());
        declare(model.watches().subList(0, model.signals().signalCount()));
        List<Scope> opened = new ArrayList<>(
                model.scopes().subList(0, Math.min(1, model.scopes().size())));
        for (Scope scope : model.scopes()) {
            if (!scope.locals().isEmpty() || !scope.gauges().isEmpty()) {
                enter(scope.lineage(), opened);
                declare(scope.locals());
                for (Gauge gauge : scope.gauges()) {
                    declare(gauge.name(), gauge.type(), reaction -> reaction.valueOf(gauge));
                }
            }
        }
        out.write("$upscope $end\n".repeat(Math.max(1, opened.size())));
        out.write("$enddefinitions $end\n");
    }

    public void instant(Reaction reaction) throws IOException {
        out.write("#" + time + (time == 0 ? "\n$dumpvars\n" : "\n"));
        for (Watch signal : model.watches()) {
            Xi status = reaction.of(signal);
            char value = status.def() ? status.val() ? '1' : '0' : 'x';
            if (last[signal.index()] != value) {
                last[signal.index()] = value;
                out.write(value + code(signal.index()) + "\n");
            }
        }
        for (int i = 0; i < dumped.size(); i++) {
            OptionalLong value = dumped.get(i).read().apply(reaction);
            if (!lastValues.set(i, value).equals(value) || time == 0) {
                out.write(spell(dumped.get(i).type(), value) + dumped.get(i).code() + "\n");
            }
        }
        out.write(time == 0 ? "$end\n" : "");
        time++;
    }

    /** Gives the last instant its length, and flushes. */
    public void finish() throws IOException {
        out.write("#" + time + "\n");
        out.flush();
    }

    private void enter(List<Scope> lineage, List<Scope> opened) throws IOException {
        while (opened.size() > lineage.size() || opened.get(opened.size() - 1) != lineage.get(opened.size() - 1)) {
            opened.remove(opened.size() - 1);
            out.write("$upscope $end\n");
        }
        for (Scope scope : lineage.subList(opened.size(), lineage.size())) {
            opened.add(scope);
            open(scope.name());
        }
    }

    private void open(String name) throws IOException {
        names.clear();
        out.write("$scope module " + safe(name) + " $end\n");
    }

    private void declare(List<Watch> signals) throws IOException {
        for (Watch signal : signals) {
            out.write("$var wire 1 " + code(signal.index()) + " " + unique(signal.name()) + " $end\n");
            if (signal.type().isPresent()) {
                declare(signal.name() + "_value", signal.type().get(), reaction -> reaction.valueOf(signal));
            }
        }
    }

    private void declare(String name, ValueType type, Function<Reaction, OptionalLong> read) throws IOException {
        String code = code(model.watches().size() + dumped.size());
        dumped.add(new Dumped(code, type, read));
        lastValues.add(OptionalLong.empty());
        String kind = type.isReal() ? "real" : type.isSigned() ? "integer" : "wire";
        out.write("$var " + kind + " " + width(type) + " " + code + " " + unique(name) + " $end\n");
    }

    /** Viewers show a sign only for an integer, which has one of two sizes. */
    private static int width(ValueType type) {
        return !type.isSigned() ? type.bits() : type.bits() <= Integer.SIZE ? Integer.SIZE : Long.SIZE;
    }

    private static String spell(ValueType type, OptionalLong value) {
        if (type.isReal()) {
            return "r" + (value.isEmpty() ? "NaN" : type.format(value.getAsLong())) + " ";
        }
        String bits = value.isEmpty() ? "x" : Long.toBinaryString(value.getAsLong() & -1L >>> Long.SIZE - width(type));
        return width(type) == 1 ? bits : "b" + bits + " ";
    }

    private String unique(String name) {
        StringBuilder free = new StringBuilder(safe(name));
        while (!names.add(free.toString())) {
            free.append('_');
        }
        return free.toString();
    }

    private static String safe(String name) {
        return UNSAFE.matcher(name.replace("]", "")).replaceAll("_");
    }

    /** A code never holds '$', so that none can spell a keyword. */
    private static String code(int index) {
        StringBuilder code = new StringBuilder();
        int rest = index;
        do {
            code.append((char) (FIRST_CODE + rest % CODES));
            rest /= CODES;
        } while (rest > 0);
        return code.toString();
    }
}
