package org.lelang.circuit.module;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns names from other tools into names of LE. */
public final class LeNames {
    private LeNames() {}

    /**
     * Those that are names already keep them. In the others, odd characters become {@code _} or at the end are dropped,
     * a leading digit gets {@code _} before it and a reserved word after it, and a number keeps them apart.
     */
    public static List<String> of(List<String> written, Collection<String> reserved) {
        Set<String> taken = new HashSet<>(written);
        Set<String> kept = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String name : written) {
            String spelt = of(name, reserved);
            String free = spelt;
            if (!spelt.equals(name) || !kept.add(name)) {
                for (int number = 1; !taken.add(free); number++) {
                    free = spelt + "_" + number;
                }
            }
            names.add(free);
        }
        return names;
    }

    public static String of(String name, Collection<String> reserved) {
        String spelt = name.replaceAll("\\W+$", "").replaceAll("\\W", "_");
        if (spelt.isEmpty() || Character.isDigit(spelt.charAt(0))) {
            return "_" + spelt;
        }
        return reserved.contains(spelt) ? spelt + "_" : spelt;
    }
}
