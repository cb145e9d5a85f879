package org.lelang.compiler.translate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Progress;
import org.lelang.circuit.netlist.Literal;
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

    /** One warning on each transition that an earlier one takes the place of, for inputs that the warning names. */
    public static List<Diagnostic> of(ModuleTree module) {
        Overlaps overlaps = new Overlaps();
        try {
            module.body()
                    .match(statement -> List.<List<Transition>>of(), StateMachine::rivals)
                    .forEach(rivals -> overlaps.check(rivals, SampledTests.Sure::holds));
        } catch (Deadline.Passed passed) {
            // Tests this hard are no reason to refuse the module: the warnings found so far stand.
            return overlaps.warnings;
        }
        return overlaps.warnings;
    }

    /** Whether two of these transitions can hold together, or the inputs alone do not tell, or not soon enough. */
    public static boolean among(List<Transition> rivals) {
        Overlaps overlaps = new Overlaps();
        try {
            overlaps.check(rivals, test -> Literal.not(test.fails()));
            return !overlaps.warnings.isEmpty();
        } catch (Deadline.Passed passed) {
            return true;
        }
    }

    private void check(List<Transition> rivals, ToIntFunction<SampledTests.Sure> holds) {
        if (rivals.size() < 2) {
            return;
        }
        Sat sat = new Sat(deadline);
        SampledTests logic = new SampledTests(rivals, sat, deadline);
        int[] tests = rivals.stream().map(logic::of).mapToInt(holds).toArray();
        int anyEarlier = tests[0];
        for (int later = 1; later < tests.length; later++) {
            if (sat.isSatisfiable(anyEarlier, tests[later])) {
                Transition earlier = rivals.get(IntStream.range(0, later)
                        .filter(i -> sat.value(tests[i]))
                        .findFirst()
                        .orElseThrow());
                String input =
                        logic.describe(List.of(earlier.test(), rivals.get(later).test()));
                warnings.add(new Diagnostic(
                        Code.OVERLAP,
                        rivals.get(later).location(),
                        "this transition and the one at line "
                                + earlier.location().line() + " both hold "
                                + (input.isEmpty() ? "in every instant" : "when " + input)
                                + "; the earlier one is taken"));
            }
            anyEarlier = sat.or(anyEarlier, tests[later]);
        }
    }
}
