package org.lelang.backends.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The small functions that generated code calls, of which only those in use are written. They come from a template in
 * which a line {@code --- name} opens each, and {@code $name(} is a call. One may serve many types: it is then called
 * as {@code name_SUFFIX}, and has {@code @T@} for the type and {@code @S@} for the suffix.
 */
public final class Helpers {
    private static final Pattern CALL = Pattern.compile("\\$(\\w+)\\(");

    private final Supplier<CodeTemplate> template;
    private final String prefix;
    private final Map<String, String> typeOfSuffix;
    private final Map<String, String> sections = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    /** Each after those that it calls. */
    private final List<String> texts = new ArrayList<>();

    public Helpers(Supplier<CodeTemplate> template, String prefix, Map<String, String> typeOfSuffix) {
        this.template = template;
        this.prefix = prefix;
        this.typeOfSuffix = typeOfSuffix;
    }

    public String call(String name, String... arguments) {
        use(name);
        return prefix + name + "(" + String.join(", ", arguments) + ")";
    }

    public void write(CodeLines out) {
        texts.forEach(text -> out.blank().addBlock(text).blank());
    }

    private void use(String name) {
        if (!used.add(name)) {
            return;
        } else if (sections.isEmpty()) {
            for (String section : template.get().text().split("(?m)^--- ")) {
                section.lines().findFirst().ifPresent(head -> sections.put(head, section.substring(head.length() + 1)));
            }
        }
        String text = sections.get(name);
        if (text == null) {
            int cut = name.lastIndexOf('_');
            String suffix = name.substring(cut + 1);
            text = new CodeTemplate(Objects.requireNonNull(sections.get(name.substring(0, cut))))
                    .with("S", suffix)
                    .with("T", Objects.requireNonNull(typeOfSuffix.get(suffix)))
                    .text();
        }
        CALL.matcher(text).results().forEach(call -> use(call.group(1)));
        texts.add(text.replace("$", prefix));
    }
}
