package org.lelang.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;

/**
 * A whole module.
 *
 * @param location that of its name
 * @param ports its inputs and outputs, as {@code signals} numbers them
 * @param variables those of the {@code Var} sections, as in a {@link Stmt.Var} around the body
 */
public record ModuleTree(
        ModuleInterface signals,
        Location location,
        List<Signal> ports,
        List<Assignment> variables,
        List<Contract> contracts,
        Behaviour body) {
    public ModuleTree {
        ports = List.copyOf(ports);
        variables = List.copyOf(variables);
        contracts = List.copyOf(contracts);
    }

    /** Every node of its variables, contracts and body, each before its parts. */
    public List<Construct> all() {
        List<Construct> all = new ArrayList<>();
        variables.forEach(variable -> all.addAll(variable.all()));
        contracts.forEach(contract -> all.addAll(contract.all()));
        all.addAll(body.all());
        return all;
    }
}
