package org.lelang.compiler.print;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.circuit.module.LeNames;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.syntax.grammar.Vocabulary;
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
        StringBuilder text = new StringBuilder("module " + name + ":\n");
        text.append(section("Input", declared(machine.signals().declaredInputs(), inputs)))
                .append(section("Output", declared(machine.signals().declaredOutputs(), outputs)))
                .append("\nautomaton\n");
        namedStates()
                .forEach(state -> text.append("  state ").append(state(state)).append(";\n"));
        text.append("transition\n");
        machine.states().get(0).forEach(move -> text.append(transition("initial", move)));
        namedStates().forEach(state -> shownMoves(state).forEach(move -> text.append(transition(state(state), move))));
        return text.append("end\n").toString();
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
        return "  " + (source + " " + label(move)).strip() + " -> " + state(move.target()) + ";\n";
    }

    private String edge(String source, Move move) {
        return "  " + source + " -> " + state(move.target()) + " [label=\"" + label(move) + "\"];\n";
    }

    private String label(Move move) {
        String action = move.outputs().stream().mapToObj(outputs::get).collect(Collectors.joining(", "));
        return (test(move.test()) + (action.isEmpty() ? "" : " / " + action)).strip();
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
        String rest = products.stream().map(product -> product(product, shared)).collect(Collectors.joining(" or "));
        return common.isEmpty() || rest.isEmpty() ? common + rest : common + " and (" + rest + ")";
    }

    private String product(Product product, Product leftOut) {
        return IntStream.concat(product.present().stream(), product.absent().stream())
                .filter(input ->
                        !leftOut.present().get(input) && !leftOut.absent().get(input))
                .mapToObj(input -> (product.absent().get(input) ? "not " : "") + inputs.get(input))
                .collect(Collectors.joining(" and "));
    }

    private static String state(int state) {
        return "s" + state;
    }

    private List<String> declared(List<SignalDeclaration> declarations, List<String> spelt) {
        return machine.signals().isPure()
                ? spelt
                : declarations.stream().map(each -> each.element(each.count())).toList();
    }

    private static String section(String keyword, List<String> signals) {
        return signals.isEmpty() ? "" : keyword + ": " + String.join(", ", signals) + ";\n";
    }
}
