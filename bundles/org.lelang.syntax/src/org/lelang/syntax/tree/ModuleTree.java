package org.lelang.syntax.tree;

import java.util.List;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;

/**
 * A whole module.
 *
 * @param location that of its name
 * @param ports its inputs and outputs, as {@code signals} numbers them
 */
public record ModuleTree(ModuleInterface signals, Location location, List<Signal> ports, Behaviour body) {
    public ModuleTree {
        ports = List.copyOf(ports);
    }
}
