package org.lelang.backends.text;

import java.util.List;
import java.util.stream.Stream;
import org.lelang.backends.output.GeneratedFile;

/** Generated text, indented, and wrapped at spaces. */
public final class CodeLines {
    private static final int WIDTH = 110;
    private static final String STEP = "    ";

    private final StringBuilder text = new StringBuilder();
    private String indent = "";

    /** A file that opens with the interface, and then with how to use it, in comments that run to the line's end. */
    public static CodeLines headed(String comment, TargetNames names, String usage) {
        CodeLines lines = new CodeLines();
        Stream.concat(names.heading().stream(), ("\n" + usage).lines())
                .forEach(line -> lines.wrap(comment + " ", line, comment + " " + STEP, ""));
        return lines.blank();
    }

    /** A line with a comment that runs to its end is not wrapped. */
    public CodeLines add(String line) {
        return line.contains("//") ? addBlock(line) : wrap(indent, line, indent + STEP, "");
    }

    /** Adds a line for a format in which each piece but the last needs an ending, such as a backslash. */
    public CodeLines addContinued(String line, String ending) {
        return wrap(indent, line, indent + STEP, ending);
    }

    /** Adds the items one a line, with the separator after each but the last. */
    public CodeLines addSeparated(List<String> items, String separator) {
        for (int i = 0; i < items.size(); i++) {
            add(items.get(i) + (i < items.size() - 1 ? separator : ""));
        }
        return this;
    }

    /** Adds lines that are laid out already. */
    public CodeLines addBlock(String block) {
        block.lines()
                .forEach(line ->
                        text.append(line.isEmpty() ? "" : indent).append(line).append('\n'));
        return this;
    }

    /** Adds an empty line, unless the last one is. */
    public CodeLines blank() {
        if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
            text.append('\n');
        }
        return this;
    }

    /** Adds a line, and indents what follows. */
    public CodeLines open(String line) {
        add(line);
        indent += STEP;
        return this;
    }

    /** Ends an indented stretch with this line. */
    public CodeLines close(String line) {
        return outdent().add(line);
    }

    public CodeLines outdent() {
        indent = indent.substring(STEP.length());
        return this;
    }

    public GeneratedFile toFile(String name) {
        return GeneratedFile.of(name, text);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private CodeLines wrap(String first, String line, String later, String ending) {
        String margin = first;
        int from = 0;
        while (margin.length() + line.length() - from > WIDTH) {
            int cut = line.lastIndexOf(' ', from + Math.max(WIDTH - margin.length(), 1));
            cut = cut > from ? cut : line.indexOf(' ', from + 1);
            if (cut < 0) {
                break;
            }
            text.append(margin).append(line, from, cut).append(ending).append('\n');
            from = cut + 1;
            margin = later;
        }
        text.append(line.isEmpty() ? margin.stripTrailing() : margin)
                .append(line, from, line.length())
                .append('\n');
        return this;
    }
}
