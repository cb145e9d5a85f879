package org.lelang.backends.tools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lelang.base.ToolRun;

/**
 * The C compiler that {@code CC} names, or else the system's, with {@code CFLAGS} and {@code LDFLAGS}. It takes its
 * arguments as gcc does.
 */
public record CCompiler(List<String> command, List<String> libraries) {
    /** What to tell a user for whom {@link #find} finds none. */
    public static String missing() {
        List<String> named = words("CC");
        return named.isEmpty()
                ? "there is no C compiler on the PATH; install gcc or clang, or name yours in CC"
                : "CC names " + named.get(0) + ", which is no program here; install it, or change CC";
    }

    public static Optional<CCompiler> find() {
        List<String> named = words("CC");
        Optional<File> program = named.isEmpty()
                ? ToolRun.find(List.of("cc", "gcc", "clang"))
                : new File(named.get(0)).getParent() == null
                        ? ToolRun.find(named.subList(0, 1))
                        : Optional.of(new File(named.get(0))).filter(file -> file.isFile() && file.canExecute());
        return program.map(found -> new CCompiler(
                Stream.of(
                                Stream.of(found.getAbsolutePath()),
                                named.stream().skip(1),
                                Stream.of("-O2"),
                                words("CFLAGS").stream())
                        .flatMap(Function.identity())
                        .toList(),
                words("LDFLAGS")));
    }

    /**
     * Builds a file from sources, all in the run's folder, and gives what the compiler printed. It works in the user's
     * folder, to which paths among the flags refer.
     */
    public String build(ToolRun run, String output, List<String> sources, List<String> flags, Runnable check)
            throws IOException {
        List<String> all = new ArrayList<>(command);
        all.addAll(flags);
        all.addAll(List.of("-o", run.path(output).toString()));
        for (String source : sources) {
            all.add(run.path(source).toString());
        }
        all.addAll(libraries);
        return run.runIn(Path.of(""), all, check).replace(run.path("") + File.separator, "");
    }

    /** A variable of the environment, split at white space outside quotes. */
    private static List<String> words(String variable) {
        return Pattern.compile("(?:[^\\s'\"]|'[^']*'|\"[^\"]*\")+")
                .matcher(System.getenv().getOrDefault(variable, ""))
                .results()
                .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                .toList();
    }
}
