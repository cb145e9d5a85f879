package org.lelang.circuit.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lelang.circuit.module.LeNames;

/**
 * Gives LE names to the ports of the BLIF files that meet in one question. The provers match signals by these names, so
 * the order of declaration plays no part, and a port that is written alike in two files is named alike in both.
 */
public final class BlifNames {
    /** A name may stand for an input and for outputs too; the repeat counts how often it came before. */
    private record Port(String written, int repeat, boolean output) {
        String key() {
            return written + " " + repeat;
        }

        String plain() {
            return LeNames.of(written, List.of());
        }

        boolean isName() {
            return repeat == 0 && written.equals(plain());
        }
    }

    private static final Comparator<Port> PRECEDENCE = Comparator.comparing((Port port) -> !port.isName())
            .thenComparing(Port::output)
            .thenComparing(port -> !port.written().endsWith("]"))
            .thenComparing(Port::written)
            .thenComparing(Port::repeat);

    private final Map<String, String> earlier = new HashMap<>();
    /** Spellings that several ports of an earlier file had, so that they do not say which one a later file means. */
    private final Set<String> contested = new HashSet<>();

    /** The names of one file's inputs, then of its outputs. */
    List<String> of(List<String> inputs, List<String> outputs) {
        Map<String, Integer> counts = new HashMap<>();
        List<Port> ports = new ArrayList<>();
        for (String written : Stream.concat(inputs.stream(), outputs.stream()).toList()) {
            ports.add(new Port(written, counts.merge(written, 1, Integer::sum) - 1, ports.size() >= inputs.size()));
        }
        Map<Port, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        List<Port> ranked = ports.stream().sorted(PRECEDENCE).toList();
        for (Port port : ranked) {
            String known = earlier.get(port.key());
            if (known != null && taken.add(known)) {
                names.put(port, known);
            }
        }
        Set<String> used = new HashSet<>(earlier.values());
        for (Port port : ranked) {
            if (!names.containsKey(port)) {
                names.put(port, take(port, taken, used));
            }
        }
        names.forEach((port, name) -> {
            earlier.putIfAbsent(port.key(), name);
            if (port.repeat() == 0 && !name.equals(port.plain())) {
                contested.addAll(List.of(name, port.plain()));
            }
        });
        return ports.stream()
                .map(port -> Objects.requireNonNull(names.get(port)))
                .toList();
    }

    private String take(Port port, Set<String> taken, Set<String> used) {
        String plain = port.plain();
        if ((port.isName() || !contested.contains(plain)) && taken.add(plain)) {
            return plain;
        }
        for (int number = 1; ; number++) {
            String name = plain + "_" + number;
            if ((port.repeat() > 0 || !used.contains(name)) && taken.add(name)) {
                return name;
            }
        }
    }
}
