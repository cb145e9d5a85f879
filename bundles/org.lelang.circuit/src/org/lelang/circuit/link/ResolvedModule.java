package org.lelang.circuit.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lelang.base.Location;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.Phase;

/** A compiled module whose callees have been found. These form a graph with no cycle, and are compared by identity. */
public final class ResolvedModule {
    private static final long HUGE = Long.MAX_VALUE >> 1;

    private final CompiledModule compiled;
    private final Path source;
    private final List<ResolvedModule> callees;
    private final long startWires;
    private final long resumeWires;

    /**
     * Takes one module for each of {@link CompiledModule#callees}, with the same signals.
     *
     * @param source the file that the origins refer to; it may not exist
     */
    public ResolvedModule(CompiledModule compiled, Path source, List<ResolvedModule> callees) {
        this.compiled = compiled;
        this.source = source;
        this.callees = List.copyOf(callees);
        startWires = linkedWires(compiled.start());
        resumeWires = linkedWires(compiled.resume());
    }

    public CompiledModule compiled() {
        return compiled;
    }

    /** The name in the source, which a module carried in a standalone file does not have as a model. */
    public String name() {
        return compiled.origins().get(0).name();
    }

    public Path source() {
        return source;
    }

    public List<ResolvedModule> callees() {
        return callees;
    }

    public Location locate(int origin) {
        return compiled.origins().get(origin).in(source);
    }

    /** How many wires linking would give; a bound from below once that is astronomic. */
    public long linkedWires() {
        return startWires + resumeWires;
    }

    /** This module and all that it runs, directly or not, each once and callers first. */
    public List<ResolvedModule> closure() {
        List<ResolvedModule> all = new ArrayList<>(List.of(this));
        Set<ResolvedModule> seen = new HashSet<>(all);
        for (int i = 0; i < all.size(); i++) {
            all.get(i).callees.stream().filter(seen::add).forEach(all::add);
        }
        return all;
    }

    private long linkedWires(Part part) {
        long wires = part.netlist().size();
        for (Call call : part.calls()) {
            ResolvedModule callee = callees.get(compiled.calleeOf(call));
            wires = Math.min(HUGE, wires + (call.phase() == Phase.START ? callee.startWires : callee.resumeWires));
        }
        return wires;
    }
}
