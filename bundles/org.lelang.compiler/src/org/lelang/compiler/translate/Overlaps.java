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
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Progress;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.SignalTest;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.Test;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.scope.ModuleScope;
import org.lelang.syntax.scope.Transitions;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.logic.Sat;

/** Warns of transitions of one state and kind whose tests can hold together, so that only their order decides. */
public final class Overlaps {
    private static final Duration ALLOWED = Duration.ofSeconds(5);

    private final ParsedFile file;
    private final Deadline deadline = new Deadline(ALLOWED, Progress.NONE);
    private final List<Diagnostic> warnings = new ArrayList<>();

    private Overlaps(ParsedFile file) {
        this.file = file;
    }

    /** One warning on each transition that an earlier one may take the place of. The scope must be sound. */
    public static List<Diagnostic> of(ModuleScope scope) {
        if (!(scope.module().getBody() instanceof Automaton automaton)) {
            return List.of();
        }
        Overlaps overlaps = new Overlaps(scope.file());
        Transitions transitions = new Transitions(automaton);
        try {
            overlaps.check(transitions.initial());
            for (State state : automaton.getStates()) {
                for (Transitions.Kind kind : Transitions.Kind.values()) {
                    overlaps.check(transitions.leaving(state.getName(), kind));
                }
            }
        } catch (Deadline.Passed passed) {
            // Tests this hard are no reason to refuse the module: the warnings found so far stand.
            return overlaps.warnings;
        }
        return overlaps.warnings;
    }

    /** Whether two of these transitions can hold together, or that takes too long to tell. */
    public static boolean among(ParsedFile file, List<Transition> rivals) {
        Overlaps overlaps = new Overlaps(file);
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
        int[] tests = rivals.stream()
                .mapToInt(rival -> literal(rival.getTest(), sat, signals))
                .toArray();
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
        Map<Boolean, List<String>> names = Stream.of(earlier.getTest(), later.getTest())
                .filter(Objects::nonNull)
                .flatMap(test -> EcoreUtil2.getAllContentsOfType(test, SignalRef.class).stream())
                .map(SignalRef::getName)
                .distinct()
                .collect(Collectors.partitioningBy(isPresent));
        String input = Stream.of(true, false)
                .map(present -> describe(names.getOrDefault(present, List.of()), present ? "present" : "absent"))
                .filter(clause -> !clause.isEmpty())
                .collect(Collectors.joining(" and "));
        warnings.add(new Diagnostic(
                Code.OVERLAP,
                file.locate(later),
                "this transition and the one at line " + file.locate(earlier).line() + " both hold "
                        + (input.isEmpty() ? "in every instant" : "when " + input) + "; the earlier one is taken"));
    }

    private static String describe(List<String> names, String status) {
        return names.isEmpty() ? "" : String.join(", ", names) + (names.size() == 1 ? " is " : " are ") + status;
    }

    private static int literal(@Nullable Test test, Sat sat, Map<String, Integer> signals) {
        if (test instanceof SignalTest read) {
            return signals.computeIfAbsent(read.getSignal().getName(), name -> sat.newVariable());
        } else if (test instanceof Not not) {
            return Literal.not(literal(not.getOperand(), sat, signals));
        } else if (test instanceof Group group) {
            return literal(group.getInner(), sat, signals);
        } else if (test instanceof And and) {
            return and.getOperands().stream()
                    .mapToInt(operand -> literal(operand, sat, signals))
                    .reduce(Literal.TRUE, sat::and);
        } else if (test instanceof Or or) {
            return or.getOperands().stream()
                    .mapToInt(operand -> literal(operand, sat, signals))
                    .reduce(Literal.FALSE, sat::or);
        }
        return Literal.TRUE;
    }
}
