package org.lelang.compiler.interpret;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Body;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.SignalTest;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Test;

/** The signals that are visible at a place of a running module, by name. */
final class Environment {
    private final SourceModule module;
    private final Map<String, Broadcast> signals;
    private final Instant instant;
    private final @Nullable Environment outer;

    Environment(SourceModule module, Map<String, Broadcast> signals, Instant instant) {
        this(module, signals, instant, null);
    }

    private Environment(
            SourceModule module, Map<String, Broadcast> signals, Instant instant, @Nullable Environment outer) {
        this.module = module;
        this.signals = signals;
        this.instant = instant;
        this.outer = outer;
    }

    Activity startBody() {
        Body body = module.model().getBody();
        return body instanceof Automaton automaton
                ? new AutomatonActivity(automaton, this)
                : Statements.start((Statement) body, this);
    }

    Environment withFresh(List<SignalDecl> locals) {
        Map<String, Broadcast> fresh = new HashMap<>();
        locals.forEach(local -> fresh.put(local.getName(), new Broadcast(local.getName(), instant)));
        return new Environment(module, fresh, instant, this);
    }

    /** What the body of a callee sees. */
    Environment inside(Run run) {
        SourceModule callee = module.callee(run.getModule());
        Map<String, Broadcast> bound = new HashMap<>();
        run.getRenamings()
                .forEach(renaming -> bound.put(
                        renaming.getFormal(), find(renaming.getActual().getName())));
        callee.signals().signals().forEach(formal -> bound.computeIfAbsent(formal, this::find));
        return new Environment(callee, bound, instant);
    }

    void emit(SignalRef signal, Xi runs) {
        find(signal.getName()).emit(runs);
    }

    /** A missing test is {@code tick}. */
    Xi test(@Nullable Test test) {
        if (test instanceof SignalTest read) {
            return find(read.getSignal().getName()).status();
        } else if (test instanceof Not not) {
            return test(not.getOperand()).not();
        } else if (test instanceof Group group) {
            return test(group.getInner());
        } else if (test instanceof And and) {
            return and.getOperands().stream().map(this::test).reduce(Xi.PRESENT, Xi::and);
        } else if (test instanceof Or or) {
            return or.getOperands().stream().map(this::test).reduce(Xi.ABSENT, Xi::or);
        }
        return Xi.PRESENT;
    }

    private Broadcast find(String name) {
        Broadcast signal = signals.get(name);
        return signal != null ? signal : Objects.requireNonNull(outer, name).find(name);
    }
}
