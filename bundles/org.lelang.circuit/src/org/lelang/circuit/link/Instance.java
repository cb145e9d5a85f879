package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Location;

/** One copy of a module's state in a linked program: the main module, or one "run" of another instance. */
public final class Instance {
    private final ResolvedModule module;
    private final @Nullable Instance caller;
    private final int run;
    private final int number;
    private final int resumeBase;
    private final List<Instance> callees = new ArrayList<>();

    Instance(ResolvedModule module, @Nullable Instance caller, int run, int number, int resumeBase) {
        this.number = number;
        this.module = module;
        this.caller = caller;
        this.run = run;
        this.resumeBase = resumeBase;
        if (caller != null) {
            caller.callees.add(this);
        }
    }

    public ResolvedModule module() {
        return module;
    }

    public Optional<Instance> caller() {
        return Optional.ofNullable(caller);
    }

    /** One for each of the module's runs, in their order. */
    public List<Instance> callees() {
        return Collections.unmodifiableList(callees);
    }

    /** The "run" in the caller that makes this instance, or for the main module its name. */
    public Location site() {
        return caller == null
                ? module.locate(0)
                : caller.module.locate(caller.module.compiled().runs().get(run).origin());
    }

    /** Its index in the program's instances, and that of its resuming part in the placements. */
    public int number() {
        return number;
    }

    /** The number in the program of a wire of this instance's resuming part, where its registers are. */
    public int resumeWire(int wire) {
        return resumeBase + wire;
    }
}
