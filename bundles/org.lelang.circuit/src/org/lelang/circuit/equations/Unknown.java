package org.lelang.circuit.equations;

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

    Rails value() {
        return value;
    }
}
