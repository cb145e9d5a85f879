package org.lelang.simulation.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.Words;
import org.lelang.verify.property.BadQuestion;

/**
 * A question as it is stored: the words of the command that asks it, on one line, quoted as a shell would take them.
 *
 * @param options each as its name and its value, which is empty for a switch
 */
public record QuestionLine(String command, List<String> files, List<Map.Entry<String, String>> options) {
    public static final String EXTENSION = ".questions";

    private static final Pattern WORD = Pattern.compile("\\G\\s*((?:[^\\s'\\\\]++|'[^']*+'|\\\\.)++)");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\\\\(.)");
    private static final Set<String> SWITCHES = Set.of("--modular");

    /** Nothing for a blank line or a comment. Throws {@link BadQuestion} if it is malformed. */
    public static Optional<QuestionLine> parse(String line) {
        String text = line.strip();
        if (text.isEmpty() || text.startsWith("#")) {
            return Optional.empty();
        }
        Deque<String> words = new ArrayDeque<>();
        int end = 0;
        for (Matcher word = WORD.matcher(text); word.find(); end = word.end()) {
            words.add(QUOTED.matcher(word.group(1))
                    .replaceAll(part -> Matcher.quoteReplacement(part.group(part.group(1) == null ? 2 : 1))));
        }
        if (end < text.length()) {
            throw new BadQuestion("a quotation is not closed");
        } else if (!words.pop().equals("le") || words.isEmpty()) {
            throw new BadQuestion("a question is a command, such as: le verify Door.le --never Crush");
        }
        String command = words.pop();
        List<String> files = new ArrayList<>();
        List<Map.Entry<String, String>> options = new ArrayList<>();
        while (!words.isEmpty()) {
            String word = words.pop();
            if (!word.startsWith("-")) {
                files.add(word);
            } else if (!SWITCHES.contains(word) && words.isEmpty()) {
                throw new BadQuestion(word + " needs a value");
            } else {
                options.add(Map.entry(word, SWITCHES.contains(word) ? "" : words.pop()));
            }
        }
        return Optional.of(new QuestionLine(command, files, options));
    }

    public List<String> values(String option) {
        return options.stream()
                .filter(each -> each.getKey().equals(option))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Throws {@link BadQuestion} unless it has so many files and only these options. */
    public void require(int fileCount, String... known) {
        if (files.size() != fileCount) {
            throw new BadQuestion(command + " takes " + Words.count(fileCount, "file"));
        }
        for (Map.Entry<String, String> option : options) {
            if (!List.of(known).contains(option.getKey())) {
                throw new BadQuestion("a saved " + command + " takes no " + option.getKey());
            }
        }
    }

    public String text() {
        Stream<String> rest = options.stream()
                .flatMap(each -> SWITCHES.contains(each.getKey())
                        ? Stream.of(each.getKey())
                        : Stream.of(each.getKey(), each.getValue()));
        return Stream.of(
                        Stream.of("le", command),
                        files.stream().map(file -> file.startsWith("-") ? "./" + file : file),
                        rest)
                .flatMap(words -> words)
                .map(word -> word.matches("[\\w./-]+")
                        ? word
                        : "'" + word.replace("'", "'\\''").replaceAll("\\R", " ") + "'")
                .collect(Collectors.joining(" "));
    }
}
