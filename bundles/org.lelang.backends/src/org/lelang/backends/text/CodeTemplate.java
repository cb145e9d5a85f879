package org.lelang.backends.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text that lies beside a class, in which {@code @NAME@} stands for something to fill in. */
public record CodeTemplate(String text) {
    public static CodeTemplate of(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new CodeTemplate(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public CodeTemplate with(String name, Object value) {
        return new CodeTemplate(text.replace("@" + name + "@", value.toString()));
    }

    /** Fills in lines, each indented like the place, which has a line to itself. */
    public CodeTemplate withLines(String name, List<String> lines) {
        Matcher place = Pattern.compile("(?m)^( *)@" + name + "@\n").matcher(text);
        return new CodeTemplate(place.replaceAll(found -> Matcher.quoteReplacement(
                lines.stream().map(line -> found.group(1) + line + "\n").collect(Collectors.joining()))));
    }
}
