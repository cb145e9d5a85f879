package org.lelang.backends.traceable;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.circuit.link.Instance;

/** The instances of a program as the user names them: by their modules, numbered where a caller runs one twice. */
final class InstancePaths {
    /** Deeper instances are listed beside the main module's own, or names would grow with the square of the depth. */
    private static final int MOST_DEPTH = 12;

    private final Map<Instance, List<String>> paths = new HashMap<>();
    private final Map<Instance, Integer> ranks = new HashMap<>();

    InstancePaths(Instance main) {
        Deque<Instance> pending = new ArrayDeque<>(List.of(main));
        paths.put(main, List.of());
        while (!pending.isEmpty()) {
            Instance caller = pending.pop();
            ranks.put(caller, ranks.size());
            List<Instance> callees = caller.callees().stream()
                    .sorted(Comparator.comparingInt(callee -> callee.site().offset()))
                    .toList();
            Map<String, Long> totals = callees.stream()
                    .collect(Collectors.groupingBy(callee -> callee.module().name(), Collectors.counting()));
            Map<String, Integer> given = new HashMap<>();
            for (Instance callee : callees) {
                String module = callee.module().name();
                String name = totals.getOrDefault(module, 0L) > 1
                        ? module + "#" + given.merge(module, 1, Integer::sum)
                        : module;
                paths.put(
                        callee,
                        of(caller).size() < MOST_DEPTH
                                ? Stream.concat(of(caller).stream(), Stream.of(name))
                                        .toList()
                                : List.of(module + "#0" + callee.number()));
            }
            IntStream.range(0, callees.size()).forEach(i -> pending.push(callees.get(callees.size() - 1 - i)));
        }
    }

    /** From the main module's callee down to this instance. */
    List<String> of(Instance instance) {
        return Objects.requireNonNull(paths.get(instance));
    }

    /** Each instance comes before those that it runs, and these in the order of its text. */
    int rank(Instance instance) {
        return Objects.requireNonNull(ranks.get(instance));
    }
}
