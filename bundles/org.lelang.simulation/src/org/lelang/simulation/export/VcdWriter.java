package org.lelang.simulation.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Watch;

/**
 * Writes a run as a value change dump (IEEE 1364), an instant at a time. The n-th lasts from n - 1 to n milliseconds.
 * Each instance that has locals, or runs one that does, is a scope.
 */
public final class VcdWriter {
    public static final String EXTENSION = ".vcd";

    private static final char FIRST_CODE = '%';
    private static final int CODES = '~' - FIRST_CODE + 1;
    private static final Pattern UNSAFE = Pattern.compile("[^\\w#]");

    private final Model model;
    private final Writer out;
    /** What was last written for each signal. */
    private final char[] last;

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
            if (!scope.locals().isEmpty()) {
                enter(scope.lineage(), opened);
                declare(scope.locals());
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
                out.write(value + code(signal) + "\n");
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
        out.write("$scope module " + safe(name) + " $end\n");
    }

    private void declare(List<Watch> signals) throws IOException {
        for (Watch signal : signals) {
            out.write("$var wire 1 " + code(signal) + " " + safe(signal.name()) + " $end\n");
        }
    }

    private static String safe(String name) {
        return UNSAFE.matcher(name).replaceAll("_");
    }

    /** A code never holds '$', so that none can spell a keyword. */
    private static String code(Watch signal) {
        StringBuilder code = new StringBuilder();
        int rest = signal.index();
        do {
            code.append((char) (FIRST_CODE + rest % CODES));
            rest /= CODES;
        } while (rest > 0);
        return code.toString();
    }
}
