package org.lelang.compiler.print;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.circuit.module.LeNames;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.print.LeText;
import org.lelang.verify.mealy.MealyMachine;
import org.lelang.verify.mealy.MealyMachine.Move;
import org.lelang.verify.mealy.MealyMachine.Product;

/** The text of a Mealy machine. A keyword of LE, which a BLIF file may have for a name, gets {@code _} appended. */
public final class MealyText {
    private final MealyMachine machine;
    private final String name;
    private final List<String> inputs;
    private final List<String> outputs;
    /** Whether the state before the first instant is ever entered again, and so needs a name. */
    private final boolean returns;

    public MealyText(MealyMachine machine) {
        this.machine = machine;
        ModuleInterface signals = machine.signals();
        // Only a source has arrays, and its names are names of LE already.
        List<String> names = signals.isPure() ? LeNames.of(signals.signals(), Vocabulary.RESERVED) : signals.signals();
        name = LeNames.of(signals.name(), Vocabulary.RESERVED);
        inputs = names.subList(0, signals.inputs().size());
        outputs = names.subList(inputs.size(), names.size());
        returns = machine.states().stream().flatMap(List::stream).anyMatch(move -> move.target() == 0);
    }

    public int stateCount() {
        return (int) namedStates().count();
    }

    /** An automaton module. The first instant is that of its initial transitions; staying in silence is left unsaid. */
    public String asLe() {
        List<String> transitions = new ArrayList<>();
        machine.states().get(0).forEach(move -> transitions.add(transition("", move)));
        namedStates()
                .forEach(state -> shownMoves(state).forEach(move -> transitions.add(transition(state(state), move))));
        List<String> states = namedStates()
                .mapToObj(state -> LeText.state(List.of(state(state))))
                .toList();
        ModuleInterface signals = machine.signals();
        ModuleInterface spelt = signals.isPure()
                ? new ModuleInterface(name, inputs, outputs)
                : new ModuleInterface(name, pure(signals.declaredInputs()), pure(signals.declaredOutputs()), List.of());
        return LeText.lines(LeText.module(spelt, LeText.automaton(states, transitions)), "\n");
    }

    public String asDot() {
        StringBuilder text = new StringBuilder(
                "digraph \"" + name + "\" {\n  rankdir=LR;\n  node [shape=circle];\n  initial [shape=point];\n");
        machine.states().get(0).forEach(move -> text.append(edge("initial", move)));
        namedStates().forEach(state -> shownMoves(state).forEach(move -> text.append(edge(state(state), move))));
        return text.append("}\n").toString();
    }

    private IntStream namedStates() {
        return IntStream.range(returns ? 0 : 1, machine.states().size());
    }

    private Stream<Move> shownMoves(int state) {
        return machine.states().get(state).stream()
                .filter(move -> move.target() != state || !move.outputs().isEmpty());
    }

    private String transition(String source, Move move) {
        return LeText.transition(source, test(move.test()), action(move), state(move.target()));
    }

    private String edge(String source, Move move) {
        return "  " + source + " -> " + state(move.target()) + " [label=\"" + label(move) + "\"];\n";
    }

    private String label(Move move) {
        return LeText.label(test(move.test()), action(move));
    }

    private String action(Move move) {
        return LeText.list(move.outputs().stream().mapToObj(outputs::get).toList());
    }

    /** What all the products share is written once, before them. */
    private String test(List<Product> products) {
        Product shared = new Product((BitSet) products.get(0).present().clone(), (BitSet)
                products.get(0).absent().clone());
        for (Product product : products) {
            shared.present().and(product.present());
            shared.absent().and(product.absent());
        }
        String common = product(shared, new Product(new BitSet(), new BitSet()));
        String rest = LeText.or(
                products.stream().map(product -> product(product, shared)).toList());
        return LeText.and(List.of(common, common.isEmpty() || rest.isEmpty() ? rest : LeText.group(rest)));
    }

    private String product(Product product, Product leftOut) {
        return LeText.and(IntStream.concat(product.present().stream(), product.absent().stream())
                .filter(input ->
                        !leftOut.present().get(input) && !leftOut.absent().get(input))
                .mapToObj(input -> product.absent().get(input) ? LeText.not(inputs.get(input)) : inputs.get(input))
                .toList());
    }

    private static String state(int state) {
        return "s" + state;
    }

    private static List<SignalDeclaration> pure(List<SignalDeclaration> declarations) {
        return declarations.stream()
                .map(each -> new SignalDeclaration(each.name(), each.size(), Optional.empty()))
                .toList();
    }
}
