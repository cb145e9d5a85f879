package org.lelang.compiler.translate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Progress;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.StateMachine.Transition;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.logic.Sat;

/** Finds the transitions of one state and kind whose tests can hold together, so that only their order decides. */
public final class Overlaps {
    private static final Duration ALLOWED = Duration.ofSeconds(5);

    private final Deadline deadline = new Deadline(ALLOWED, Progress.NONE);
    private final List<Diagnostic> warnings = new ArrayList<>();

    private Overlaps() {}

    /** One warning on each transition that an earlier one may take the place of. */
    public static List<Diagnostic> of(ModuleTree module) {
        Overlaps overlaps = new Overlaps();
        try {
            module.body()
                    .match(statement -> List.<List<Transition>>of(), StateMachine::rivals)
                    .forEach(overlaps::check);
        } catch (Deadline.Passed passed) {
            // Tests this hard are no reason to refuse the module: the warnings found so far stand.
            return overlaps.warnings;
        }
        return overlaps.warnings;
    }

    /** Whether two of these transitions can hold together, or that takes too long to tell. */
    public static boolean among(List<Transition> rivals) {
        Overlaps overlaps = new Overlaps();
        try {
            overlaps.check(rivals);
            return !overlaps.warnings.isEmpty();
        } catch (Deadline.Passed passed) {
            return true;
        }
    }

    private void check(List<Transition> rivals) {
        if (rivals.size() < 2) {
            return;
        }
        Sat sat = new Sat(deadline);
        Map<String, Integer> signals = new HashMap<>();
        TestLogic logic = new TestLogic(
                read -> signals.computeIfAbsent(read.signal().name(), name -> sat.newVariable()),
                all -> IntStream.of(all).reduce(Literal.TRUE, sat::and),
                any -> IntStream.of(any).reduce(Literal.FALSE, sat::or));
        int[] tests =
                rivals.stream().mapToInt(rival -> rival.test().accept(logic)).toArray();
        int anyEarlier = tests[0];
        for (int later = 1; later < tests.length; later++) {
            if (sat.isSatisfiable(anyEarlier, tests[later])) {
                int earlier = IntStream.range(0, later)
                        .filter(i -> sat.value(tests[i]))
                        .findFirst()
                        .orElseThrow();
                warn(
                        rivals.get(earlier),
                        rivals.get(later),
                        name -> sat.value(Objects.requireNonNull(signals.get(name))));
            }
            anyEarlier = sat.or(anyEarlier, tests[later]);
        }
    }

    private void warn(Transition earlier, Transition later, Predicate<String> isPresent) {
        Map<Boolean, List<String>> names = Stream.of(earlier.test(), later.test())
                .flatMap(test -> test.all().stream())
                .flatMap(node -> node instanceof Expr.Status read
                        ? Stream.of(read.signal().name())
                        : Stream.empty())
                .distinct()
                .collect(Collectors.partitioningBy(isPresent));
        String input = Stream.of(true, false)
                .map(present -> describe(names.getOrDefault(present, List.of()), present ? "present" : "absent"))
                .filter(clause -> !clause.isEmpty())
                .collect(Collectors.joining(" and "));
        warnings.add(new Diagnostic(
                Code.OVERLAP,
                later.location(),
                "this transition and the one at line " + earlier.location().line() + " both hold "
                        + (input.isEmpty() ? "in every instant" : "when " + input) + "; the earlier one is taken"));
    }

    private static String describe(List<String> names, String status) {
        return names.isEmpty() ? "" : String.join(", ", names) + (names.size() == 1 ? " is " : " are ") + status;
    }
}
