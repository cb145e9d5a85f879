package org.lelang.circuit.equations;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named ξ variable. Its def and val are the Boolean variables {@code 2 * index} and {@code 2 * index + 1}. */
final class Unknown {
    enum Role {
        INPUT,
        SIGNAL,
        WIRE,
        /** Its equation gives its value in the next instant. */
        REGISTER
    }

    private final int index;
    private final Role role;
    private final String name;
    private Rails value = Rails.FALSE;
    private @Nullable Term term;
    private String start = "0";

    Unknown(int index, Role role, String name) {
        this.index = index;
        this.role = role;
        this.name = name;
    }

    static int indexOf(int variable) {
        return variable >> 1;
    }

    Role role() {
        return role;
    }

    String name() {
        return name;
    }

    String nameOf(int variable) {
        return role == Role.REGISTER ? name : name + (variable == 2 * index ? "_def" : "_val");
    }

    Rails read(boolean alwaysDefined) {
        return Rails.decode(
                alwaysDefined ? Formula.TRUE : Formula.variable(2 * index), Formula.variable(2 * index + 1));
    }

    void define(Rails newValue) {
        value = newValue;
    }

    Term readWord(boolean alwaysDefined) {
        return new Term(nameOf(2 * index + 1), true, read(alwaysDefined).def(), Set.of(index));
    }

    /** Makes its val a value, rather than a status. */
    void define(Term newTerm) {
        term = newTerm;
    }

    Formula def() {
        return term == null ? value.def() : term.def();
    }

    String val(Unknowns names) {
        return term == null ? names.print(value.one()) : term.text();
    }

    /** The indexes of the unknowns that its equations name. */
    IntStream reads() {
        return term == null
                ? value.variables().map(Unknown::indexOf)
                : IntStream.concat(
                        term.def().variables().map(Unknown::indexOf),
                        term.reads().stream().mapToInt(read -> read));
    }

    /** What a register holds at first. */
    String start() {
        return start;
    }

    void startAt(String first) {
        start = first;
    }
}
