package org.lelang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lelang.ide.change.Edit;
import org.lelang.syntax.names.NameKind;

/**
 * Something that may be written at the caret.
 *
 * @param label starts with the word that is typed to get it
 * @param symbol what kind of thing it names; absent for a keyword or a template
 * @param extra edits before the caret that it needs, such as a "Run:" line
 */
public record Proposal(
        String label,
        Optional<NameKind> symbol,
        String detail,
        String documentation,
        Snippet snippet,
        List<Edit> extra) {
    private static final Pattern NO_CAPITAL = Pattern.compile("(?<=.)[^A-Z]");

    /** Whether it is still wanted once this much is typed: its start in any case, or its capitals. */
    public boolean matches(String typed) {
        return matches(label, typed);
    }

    static boolean matches(String label, String typed) {
        return label.regionMatches(true, label.startsWith("?") ? 1 : 0, typed, 0, typed.length())
                || typed.length() > 1
                        && NO_CAPITAL.matcher(label).replaceAll("").startsWith(typed);
    }
}
