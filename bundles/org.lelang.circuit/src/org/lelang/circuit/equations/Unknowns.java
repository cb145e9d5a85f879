package org.lelang.circuit.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The named variables of a system of equations, in the order in which they were made. */
final class Unknowns {
    private final List<Unknown> all = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();

    List<Unknown> all() {
        return all;
    }

    Unknown add(Unknown.Role role, String name) {
        Unknown unknown = new Unknown(all.size(), role, name);
        reserve(name);
        all.add(unknown);
        return unknown;
    }

    void reserve(String name) {
        uses.putIfAbsent(name, 1);
    }

    /** The second of one name is called {@code S#2}. */
    Unknown another(Unknown.Role role, String name) {
        return add(role, uses.containsKey(name) ? name + "#" + uses.merge(name, 1, Integer::sum) : name);
    }

    /** One of {@code $w1}, {@code $w2} and so on. */
    Unknown wire(String prefix) {
        return add(Unknown.Role.WIRE, prefix + uses.merge(prefix, 1, Integer::sum));
    }

    String print(Formula formula) {
        return formula.print(variable -> all.get(Unknown.indexOf(variable)).nameOf(variable));
    }
}
