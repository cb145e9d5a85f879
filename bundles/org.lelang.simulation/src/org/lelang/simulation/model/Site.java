package org.lelang.simulation.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.StatementForm;

/** A statement, a state or a transition in one instance, with the points of the {@link Model} that tell of it. */
public final class Site {

    private final Origin origin;
    private int[] starts = {};
    private int[] emissions = {};
    private int rested = Literal.FALSE;
    private int rests = Literal.FALSE;
    private @Nullable Scope callee;

    Site(Origin origin) {
        this.origin = origin;
    }

    /** Whether an origin is that of a site. */
    public static boolean standsAt(Origin origin) {
        return switch (origin.kind()) {
            case RUN, STATE, TRANSITION -> true;
            case STATEMENT -> StatementForm.of(origin) != StatementForm.JOINT;
            default -> false;
        };
    }

    public Origin origin() {
        return origin;
    }

    public boolean isState() {
        return origin.kind() == Origin.Kind.STATE;
    }

    /** Whether its text holds other statements. */
    public boolean isCompound() {
        return origin.kind() == Origin.Kind.STATEMENT && StatementForm.of(origin) == StatementForm.COMPOUND;
    }

    /** Whether the statement started, the state reacted or the transition was taken. */
    public boolean started(Reaction reaction) {
        return reaction.any(starts) == Xi.PRESENT;
    }

    /** The points of which one holds when it has {@link #started}. */
    public int[] starts() {
        return starts.clone();
    }

    /** The point that holds when control rested here before the instant. */
    public int rested() {
        return rested;
    }

    /** Whether it started, or is a sustain that emitted again. */
    public boolean ran(Reaction reaction) {
        return started(reaction) || reaction.any(emissions) == Xi.PRESENT;
    }

    /** Whether control rests here after the instant. Where a run rests is for its callee to say. */
    public boolean rests(Reaction reaction) {
        return reaction.holds(rests);
    }

    /** Whether control rests here after the instant, and did not before. */
    public boolean entered(Reaction reaction) {
        return rests(reaction) && !reaction.holds(rested);
    }

    /** The instance that a run makes. */
    public Optional<Scope> callee() {
        return Optional.ofNullable(callee);
    }

    void addStart(int point) {
        starts = with(starts, point);
    }

    void addEmission(int point) {
        emissions = with(emissions, point);
    }

    void setRegister(int now, int next) {
        rested = now;
        rests = next;
    }

    void setCallee(Scope scope) {
        callee = scope;
    }

    private static int[] with(int[] points, int point) {
        int[] longer = Arrays.copyOf(points, points.length + 1);
        longer[points.length] = point;
        return longer;
    }
}
