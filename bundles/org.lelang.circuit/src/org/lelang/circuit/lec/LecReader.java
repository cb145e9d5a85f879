package org.lelang.circuit.lec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.CompiledModule.Callee;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.CompiledModule.RunSite;
import org.lelang.circuit.module.CompiledModule.Store;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.ValueType;

/** Reads LEC. What it returns is safe to link: every number is in range and the dates are those of the equations. */
public final class LecReader {
    private static final Pattern MODULE = Pattern.compile("[A-Za-z_]\\w*(~\\d+)?");
    private static final Pattern FILE_NAME = Pattern.compile("[^/\\x00]+");

    private final LecLines in;

    private LecReader(LecLines in) {
        this.in = in;
    }

    /** Throws a {@link DiagnosticException} if the text is damaged or of a newer format. */
    public static LecFile read(Path file, String text) {
        LecLines in = new LecLines(file, text);
        String builtFrom = in.expect(".built-from").word();
        Map<String, String> carried = new HashMap<>();
        while (in.accept(".carries")) {
            carried.put(in.escaped(), in.word());
        }
        Map<String, CompiledModule> modules = new LinkedHashMap<>();
        in.expect(".model");
        do {
            CompiledModule module = new LecReader(in).model();
            in.require(modules.put(module.name(), module) == null, "two models have one name");
        } while (in.accept(".model"));
        in.expect(".check");
        return new LecFile(builtFrom, carried, List.copyOf(modules.values()));
    }

    private CompiledModule model() {
        String name = matching(MODULE, in.word());
        String source = matching(FILE_NAME, in.expect(".source").escaped());
        ModuleInterface signals = InterfaceLines.read(in, ".", name);
        List<Origin> origins = new ArrayList<>();
        while (in.accept(".origin")) {
            origins.add(new Origin(kind(in.word()), in.word(), in.number(), in.number(), in.number(), in.number()));
        }
        in.require(!origins.isEmpty(), "the model has no origin");
        List<Callee> callees = new ArrayList<>();
        while (in.accept(".callee")) {
            String callee = matching(MODULE, in.word());
            Optional<String> folder = in.accept(".callee-folder") ? Optional.of(in.escaped()) : Optional.empty();
            callees.add(new Callee(
                    InterfaceLines.read(in, ".callee-", callee),
                    folder.map(path -> path.substring(0, path.length() - 1))));
        }
        List<RunSite> runs = new ArrayList<>();
        while (in.accept(".run")) {
            runs.add(new RunSite(in.index(callees.size()), in.index(origins.size())));
        }
        List<ModuleInterface> runSignals =
                runs.stream().map(run -> callees.get(run.callee()).signals()).toList();
        Part start = new PartReader(in, Phase.START, signals, origins.size(), runSignals).read();
        PartReader resuming = new PartReader(in, Phase.RESUME, signals, origins.size(), runSignals);
        Part resume = resuming.read();
        List<Register> registers = new ArrayList<>();
        while (in.accept(".latch")) {
            int next = resuming.openWire(in.word());
            int wire = resuming.openWire(in.word());
            in.require(in.word().equals("0") && resume.netlist().operandCount(wire) == 0, "this is not a register");
            registers.add(new Register(
                    wire, next, in.accept(".group") ? in.index(resume.netlist().size()) : Register.ALONE));
        }
        in.require(
                start.loads().stream().allMatch(load -> load.register() < registers.size()), "a load has no register");
        List<Store> stores = stores(resuming, start, resume.netlist());
        in.require(
                resume.data().tenants().stream().allMatch(tenant -> tenant.store() < stores.size()),
                "a variable or a count has no store");
        in.expect(".end");
        return new CompiledModule(signals, source, origins, callees, runs, registers, stores, start, resume);
    }

    private List<Store> stores(PartReader resuming, Part start, Netlist resume) {
        List<Store> stores = new ArrayList<>();
        while (in.accept(".store")) {
            int next = resuming.anyWire(in.word());
            int wire = resuming.anyWire(in.word());
            in.require(resume.isWord(wire) && resume.operandCount(wire) == 0, "this is not a store");
            ValueType type = resume.word(wire).type();
            WireSorts sorts = new WireSorts(resume);
            in.require(
                    wire >= resuming.portCount()
                            && sorts.is(wire, WordWire.Kind.COPY, type)
                            && sorts.is(next, WordWire.Kind.CHOICE, type),
                    "this is not a store");
            stores.add(new Store(wire, next, LecValues.value(in, type)));
        }
        for (PartData.WordLoad load : start.data().wordLoads()) {
            in.require(
                    load.store() < stores.size()
                            && new WireSorts(start.netlist())
                                    .isValue(
                                            load.value(),
                                            resume.word(stores.get(load.store()).wire())
                                                    .type()),
                    "a load has no store");
        }
        return stores;
    }

    private String matching(Pattern pattern, String word) {
        in.require(pattern.matcher(word).matches(), "a name is not valid");
        return word;
    }

    private Origin.Kind kind(String word) {
        try {
            return Origin.Kind.valueOf(word.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException unknown) {
            throw in.fault("the kind of origin is unknown");
        }
    }
}
