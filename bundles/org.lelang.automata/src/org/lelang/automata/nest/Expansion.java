package org.lelang.automata.nest;

import java.util.HashSet;
import java.util.Set;

/**
 * Which states show what they run: all or none, but for some.
 *
 * @param exceptions by {@link org.lelang.automata.scene.Nest#key}
 */
public record Expansion(boolean all, Set<String> exceptions) {
    public static final Expansion NONE = new Expansion(false, Set.of());
    public static final Expansion ALL = new Expansion(true, Set.of());

    public Expansion {
        exceptions = Set.copyOf(exceptions);
    }

    public boolean isOpen(String key) {
        return all != exceptions.contains(key);
    }

    public Expansion toggled(String key) {
        Set<String> others = new HashSet<>(exceptions);
        if (!others.remove(key)) {
            others.add(key);
        }
        return new Expansion(all, others);
    }
}
