package org.lelang.backends.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names that a target can take.
 *
 * @param shape what a name must look like
 * @param reserved in lower case, if the target ignores case
 * @param avoided names that only some tools stumble on. They are changed last, so that no other name moves for them
 */
public record NameRules(Pattern shape, Set<String> reserved, boolean ignoresCase, Predicate<String> avoided) {
    /** Takes the reserved words with white space between them. */
    public static NameRules of(String shape, String reserved, boolean ignoresCase) {
        return new NameRules(Pattern.compile(shape), words(reserved), ignoresCase, name -> false);
    }

    /** The words of a text that has white space between them. */
    public static Set<String> words(String text) {
        return Set.copyOf(List.of(text.strip().split("\\s+")));
    }

    public NameRules reserving(String words) {
        Set<String> all = new HashSet<>(reserved);
        all.addAll(words(words));
        return new NameRules(shape, Set.copyOf(all), ignoresCase, avoided);
    }

    public NameRules avoiding(Predicate<String> names) {
        return new NameRules(shape, reserved, ignoresCase, avoided.or(names));
    }

    /** The rules for the ports of a module, none of which may be named like it. */
    public NameRules within(String module) {
        return avoiding(name -> key(name).equals(key(module)));
    }

    /** These rules, with nothing avoided. */
    public NameRules lenient() {
        return new NameRules(shape, reserved, ignoresCase, name -> false);
    }

    public String spell(String name) {
        return spell(List.of(name)).get(0);
    }

    /**
     * The rule for names, which users' code relies on. A name that the target cannot take, or cannot tell from an
     * earlier one, loses its leading, trailing and repeated underscores, gains an "s" if it then starts with no letter,
     * and ends in the first of _1, _2 and so on that makes it free.
     */
    public List<String> spell(List<String> names) {
        Set<String> taken = new HashSet<>(reserved);
        List<Integer> refused = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (!shape.matcher(names.get(i)).matches() || !taken.add(key(names.get(i)))) {
                refused.add(i);
            }
        }
        List<String> spelt = new ArrayList<>(names);
        refused.forEach(i -> spelt.set(i, numbered(names.get(i), taken)));
        for (int i = 0; i < names.size(); i++) {
            while (avoided.test(spelt.get(i))) {
                spelt.set(i, numbered(names.get(i), taken));
            }
        }
        return spelt;
    }

    /** Gives names one by one, by the same rule, none of which is among these or given twice. */
    public UnaryOperator<String> speller(Stream<String> others) {
        Set<String> taken = new HashSet<>(reserved);
        others.forEach(name -> taken.add(key(name)));
        Map<String, Integer> asked = new HashMap<>();
        return wanted -> {
            int times = asked.merge(wanted, 1, Integer::sum);
            String name = times == 1 ? wanted : wanted + "_" + times;
            String spelt = shape.matcher(name).matches() && taken.add(key(name)) ? name : numbered(name, taken);
            while (avoided.test(spelt)) {
                spelt = numbered(name, taken);
            }
            return spelt;
        };
    }

    private String numbered(String name, Set<String> taken) {
        String stem = name.replaceAll("[\\W_]+", "_").replaceAll("^_|_$", "");
        stem = stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "s" + stem : stem;
        int number = 1;
        while (!taken.add(key(stem + "_" + number))) {
            number++;
        }
        return stem + "_" + number;
    }

    private String key(String name) {
        return ignoresCase ? name.toLowerCase(Locale.ROOT) : name;
    }
}
