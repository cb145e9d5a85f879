package org.lelang.backends.c;

import java.util.List;
import java.util.stream.Collectors;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.module.ModuleInterface;

/** Writes a program that runs the generated C as {@code le run} runs the module. */
final class CDriver {
    private static final String BODY =
            """
            static const char *file = "<stdin>";
            static FILE *source;
            static int c; /* The next character. */
            static long line = 1, column = 0;
            static long word_line, word_column;

            static void advance(void)
            {
                const int last = c;
                c = getc(source);
                column++;
                if (last == '\\n' || (last == '\\r' && c != '\\n')) {
                    line++;
                    column = 1;
                }
            }

            static void fail(const char *code, const char *message, const char *name)
            {
                fprintf(stderr, "%s:%ld:%ld: error[%s]: %s%s\\n", file, word_line, word_column, code, message, name);
                exit(1);
            }

            static void fail_syntax(void)
            {
                fail("syntax", "a trace holds 'INPUTS => OUTPUTS ;', '!reset;' and '%' comments", "");
            }

            static bool in_name(void)
            {
                return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
            }

            /* Skips the rest of a no-break space or of a byte-order mark, in UTF-8. */
            static void skip(const char *rest)
            {
                for (; *rest; rest++, column--) {
                    advance();
                    if (c != (unsigned char)*rest) {
                        word_line = line, word_column = column - 1;
                        fail_syntax();
                    }
                }
            }

            /* Reads the next word, or gives false at the end. It waits for nothing after a ';'. */
            static bool read_word(char *word)
            {
                size_t length = 0;
                for (bool comment = false; c != EOF; advance()) {
                    comment = c == '%' || (comment && c != '\\n' && c != '\\r');
                    if (!comment && (c == 0xC2 || c == 0xEF)) {
                        skip(c == 0xC2 ? "\\xA0" : "\\xBB\\xBF");
                    } else if (!comment && c != ' ' && c != ',' && (c < '\\t' || c > '\\r')) {
                        break;
                    }
                }
                if (c == EOF) {
                    return false;
                }
                word_line = line, word_column = column;
                word[length++] = (char)c;
                if (c == ';') {
                    c = ' ';
                } else if (c == '=') {
                    advance();
                    word[length++] = (char)c;
                    c = ' ';
                } else if (c == '!' || in_name()) {
                    for (advance(); in_name(); advance()) {
                        if (length < LONGEST_WORD) {
                            word[length++] = (char)c;
                        }
                    }
                } else {
                    fail_syntax();
                }
                word[length] = '\\0';
                return true;
            }

            /* Searches from the last hit on, as traces tend to list signals in their order. */
            static long find(const char *const *names, long count, const char *word, const char *otherwise)
            {
                static long last;
                for (long i = 0; i < count; i++) {
                    if (strcmp(names[(last + i) % count], word) == 0) {
                        return last = (last + i) % count;
                    }
                }
                fail("unknown-signal", otherwise, word);
                return 0;
            }

            static void print(const char *const *names, const uint64_t *present, const char *end)
            {
                for (long i = 0; names[i]; i++) {
                    if (present[i / 64] >> i % 64 & 1) {
                        printf("%s ", names[i]);
                    }
                }
                fputs(end, stdout);
            }

            int main(int count, char **arguments)
            {
                $_state state;
                uint64_t in[$_INPUT_WORDS] = {0};
                uint64_t out[$_OUTPUT_WORDS];
                char word[LONGEST_WORD + 1];
                bool begun = false, after_arrow = false, reset = false;

                if (count > 2) {
                    fprintf(stderr, "usage: %s [TRACE]\\n", arguments[0]);
                    return 2;
                }
                source = stdin;
                if (count == 2 && strcmp(arguments[1], "-") != 0) {
                    file = arguments[1];
                    source = fopen(file, "rb");
                }
                if (!source) {
                    perror(file);
                    return 2;
                }
                $_init(&state);
                for (advance(); read_word(word); begun = word[0] != ';') {
                    if (word[0] == ';') {
                        if (reset) {
                            $_init(&state);
                            puts("!reset;");
                        } else {
                            $_step_packed(&state, in, out);
                            print(input_names, in, "=> ");
                            print(output_names, out, ";\\n");
                        }
                        if (fflush(stdout) != 0) {
                            perror("standard output");
                            return 2;
                        }
                        memset(in, 0, sizeof in);
                        after_arrow = reset = false;
                    } else if (strcmp(word, "!reset") == 0 && !begun) {
                        reset = true;
                    } else if (strcmp(word, "=>") == 0 && !after_arrow && !reset) {
                        after_arrow = true;
                    } else if (reset || word[0] == '!' || word[0] == '=') {
                        fail_syntax();
                    } else if (after_arrow) {
                        find(output_names, $_OUTPUT_COUNT, word, "# has no output ");
                    } else {
                        const long input = find(input_names, $_INPUT_COUNT, word, "# has no input ");
                        in[input / 64] |= (uint64_t)1 << input % 64;
                    }
                }
                if (ferror(source)) {
                    perror(file);
                    return 2;
                }
                if (begun) {
                    fail("syntax", "';' is missing at the end of the last instant", "");
                }
                return 0;
            }""";

    /** Room to show a mistyped name whole, and to tell a name that is too long from every real one. */
    private static final int SPARE_LENGTH = 64;

    private CDriver() {}

    static GeneratedFile write(TargetNames names) {
        String module = names.module();
        ModuleInterface signals = names.original();
        CodeLines out = CodeLines.headed(
                "//",
                names,
                "Build: cc -o " + module + " " + module + ".c " + module + "_main.c\n"
                        + "Usage: ./" + module + " [TRACE]\n"
                        + "Answers each instant of the trace, or of standard input, as le run does.");
        out.add("#include \"" + module + ".h\"").blank();
        out.addBlock("#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>")
                .blank();
        int longest = signals.signals().stream().mapToInt(String::length).max().orElse(0);
        out.add("enum { LONGEST_WORD = " + (longest + SPARE_LENGTH) + " };").blank();
        table(out, "input_names", signals.inputs());
        table(out, "output_names", signals.outputs());
        return out.blank()
                .addBlock(BODY.replace("$", module).replace("#", signals.name()))
                .toFile(module + "_main.c");
    }

    private static void table(CodeLines out, String table, List<String> signals) {
        out.add("static const char *const " + table + "[] = {"
                + signals.stream().map(signal -> "\"" + signal + "\", ").collect(Collectors.joining()) + "NULL};");
    }
}
