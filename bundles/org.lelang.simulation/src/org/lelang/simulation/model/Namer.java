package org.lelang.simulation.model;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers the names that occur more than once. */
final class Namer {
    private final Map<String, Long> totals;
    private final Map<String, Integer> given = new HashMap<>();

    Namer(Stream<String> names) {
        totals = names.collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    }

    String next(String name) {
        return totals.getOrDefault(name, 0L) > 1 ? name + "#" + given.merge(name, 1, Integer::sum) : name;
    }
}
