package org.lelang.backends.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The names that a target can take.
 *
 * @param shape what a name must look like
 * @param reserved in lower case, if the target ignores case
 */
public record NameRules(Pattern shape, Set<String> reserved, boolean ignoresCase) {
    /** Takes the reserved words with white space between them. */
    public static NameRules of(String shape, String reserved, boolean ignoresCase) {
        return new NameRules(Pattern.compile(shape), Set.of(), ignoresCase).reserving(reserved);
    }

    public NameRules reserving(String words) {
        Set<String> all = new HashSet<>(reserved);
        all.addAll(List.of(words.strip().split("\\s+")));
        return new NameRules(shape, Set.copyOf(all), ignoresCase);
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
        BitSet kept = new BitSet();
        for (int i = 0; i < names.size(); i++) {
            kept.set(i, shape.matcher(names.get(i)).matches() && taken.add(key(names.get(i))));
        }
        List<String> spelt = new ArrayList<>(names);
        for (int i = kept.nextClearBit(0); i < names.size(); i = kept.nextClearBit(i + 1)) {
            String stem = names.get(i).replaceAll("[\\W_]+", "_").replaceAll("^_|_$", "");
            stem = stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "s" + stem : stem;
            int number = 1;
            while (!taken.add(key(stem + "_" + number))) {
                number++;
            }
            spelt.set(i, stem + "_" + number);
        }
        return spelt;
    }

    private String key(String name) {
        return ignoresCase ? name.toLowerCase(Locale.ROOT) : name;
    }
}
