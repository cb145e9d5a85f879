package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.not;

import org.lelang.base.Location;
import org.lelang.circuit.module.PartBuilder;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.netlist.WordWire.Kind;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Effect;
import org.lelang.syntax.tree.Expr;

/** What statements and automata are made of, in one part of a module: gates, words, registers and stores. */
final class Wiring {
    private final ModuleTranslator module;
    private final PartBuilder part;
    private final Phase phase;
    private final SignalWires signals;
    private final VariableFlow variables = new VariableFlow(this);
    private final Exits exits = new Exits(this);

    Wiring(ModuleTranslator module, PartBuilder part, Phase phase) {
        this.module = module;
        this.part = part;
        this.phase = phase;
        signals = new SignalWires(this);
    }

    ModuleTranslator module() {
        return module;
    }

    PartBuilder part() {
        return part;
    }

    SignalWires signals() {
        return signals;
    }

    VariableFlow variables() {
        return variables;
    }

    Exits exits() {
        return exits;
    }

    int and(Construct origin, int... literals) {
        return part.at(module.origin(origin)).and(literals);
    }

    int or(Construct origin, int... literals) {
        return part.at(module.origin(origin)).or(literals);
    }

    int word(Construct origin, WordWire word, int... operands) {
        return part.newWord(word, module.origin(origin), operands);
    }

    int constant(Construct origin, ValueType type, long value) {
        return word(origin, WordWire.constant(type, value));
    }

    /** A value as it is stored or emitted. Where {@code runs} holds, one that does not fit is an overflow. */
    int fit(Construct origin, int value, ValueType type, int runs) {
        if (type.contains(part.type(value))) {
            return value;
        }
        int fitted = part.newWord(
                WordWire.of(Kind.FIT, Ranges.fitted(part.type(value), type)), module.place(origin.location()), value);
        mayFault(origin.location(), fitted, runs);
        return fitted;
    }

    void mayFault(Location place, int word, int runs) {
        if (runs != FALSE) {
            part.add(new PartData.Hazard(module.place(place), runs, Literal.wire(word)));
        }
    }

    void probe(Construct element, int literal) {
        part.probe(module.origin(element), literal);
    }

    /** The literal of a test, which can fault where {@code runs} holds. Its gates belong to the owner. */
    int test(Construct owner, Expr test, Guard runs) {
        return test.accept(new ExprTranslator(this, owner, runs));
    }

    int test(Construct owner, Expr test, int runs) {
        return test(owner, test, Guard.of(runs));
    }

    /** The word of an expression of any type. */
    int value(Construct owner, Expr value, int runs) {
        int result = test(owner, value, runs);
        return value.type().isBool()
                ? word(
                        owner,
                        WordWire.of(Kind.CHOICE, ValueType.BOOL),
                        constant(owner, ValueType.BOOL, 0),
                        result,
                        constant(owner, ValueType.BOOL, 1))
                : result;
    }

    void perform(Construct owner, Effect effect, int when) {
        if (when != FALSE) {
            effect.match(
                    emission -> signals.emit(owner, emission, when), assignment -> variables.assign(assignment, when));
        }
    }

    /** A register as this instant reads it. Only the resuming part does. */
    int read(int register) {
        return Literal.of(module.registerAt(register).wire());
    }

    /** Sets a register for the next instant, unless an abort, an exit or a weak transition resets this incarnation. */
    void keep(Construct origin, int register, int when, int reset) {
        int kept = and(origin, when, not(reset));
        if (phase == Phase.START) {
            part.load(register, kept);
        } else {
            part.join(module.registerAt(register).next(), kept);
        }
    }

    /** Lets control rest at a statement or a state until the next instant. */
    void rest(Construct element, int when, int reset) {
        if (when != FALSE) {
            keep(element, module.register(element), when, reset);
        }
    }

    /** A store as this instant reads it. Only the resuming part does. */
    int stored(int store) {
        return Literal.of(module.storeAt(store).wire());
    }

    /**
     * Stores a value for the next instant. Of two that do so in one instant the later wins, and a statement is resumed
     * before any copy of it is started.
     */
    void store(int store, int when, int value) {
        if (when == FALSE) {
            return;
        }
        if (phase == Phase.START) {
            part.add(new PartData.WordLoad(store, when, value));
        } else {
            part.extend(Literal.of(module.storeAt(store).next()), when, value);
        }
    }

    /** Tells the simulator that a variable or a count uses a store wherever {@code active} holds. */
    void occupy(Construct tenant, int store, int active) {
        part.add(new PartData.Tenant(module.origin(tenant), store, active));
    }

    /** The literal that says that a statement starts and outlives the instant, as at most one incarnation does. */
    int outlives(Construct origin, int set, int ends, int reset) {
        return set == ends ? FALSE : and(origin, set, not(ends), not(reset));
    }
}
