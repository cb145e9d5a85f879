package org.lelang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** The manual's programs compile, its commands work, and its links lead somewhere. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w+)\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern COMMAND = Pattern.compile("(?:^|\\| )\\./le (?!ide|lsp)");
    private static final Pattern STATUS = Pattern.compile("# exits (\\d)$");

    static Stream<Path> pages() {
        return Stream.concat(
                Stream.of(Programs.root().resolve("README.md")),
                Programs.filesIn(Programs.root().resolve("docs"), ".md").stream());
    }

    /**
     * Each program is saved under its last module's name, for the trace and the commands that follow it on the page.
     */
    @ParameterizedTest
    @MethodSource("pages")
    void programsAreCleanAndCommandsWork(Path page, @TempDir Path folder) throws Exception {
        prepare(folder);
        String name = "";
        for (var block : BLOCK.matcher(Files.readString(page).replace("\\\n", ""))
                .results()
                .toList()) {
            if (block.group(1).equals("le")) {
                name = Pattern.compile("module (\\w+)")
                        .matcher(block.group(2))
                        .results()
                        .reduce((first, last) -> last)
                        .orElseThrow()
                        .group(1);
                assertEquals(
                        List.of(),
                        Programs.build(Files.writeString(folder.resolve(name + ".le"), block.group(2)))
                                .diagnostics());
            } else if (block.group(1).equals("trace")) {
                Files.writeString(folder.resolve(name + ".trace"), block.group(2));
                run("./le test " + name + ".le", folder);
                assertFalse(Files.readString(folder.resolve("printed.txt")).contains("warning"), name);
            } else if (block.group(1).equals("sh")) {
                for (String line : block.group(2)
                        .lines()
                        .filter(line -> COMMAND.matcher(line).find())
                        .toList()) {
                    run(line, folder);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (var link : LINK.matcher(BLOCK.matcher(Files.readString(page)).replaceAll(""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            if (link.group(2) != null) {
                List<String> anchors = Files.readAllLines(target).stream()
                        .filter(line -> line.startsWith("#"))
                        .map(line -> line.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .strip()
                                .replace(' ', '-'))
                        .toList();
                assertTrue(anchors.contains(link.group(2)), link.group());
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(Programs.root().resolve("README.md"));
        pages().skip(1)
                .forEach(page -> assertTrue(readme.contains("(docs/" + page.getFileName() + ")"), page::toString));
    }

    private static void prepare(Path folder) throws IOException {
        for (Path file : Programs.filesIn(Programs.examples(), "")) {
            if (!file.toString().contains("le-gen")) {
                Files.copy(file, folder.resolve(Programs.root().relativize(file)));
            }
        }
        Cli.script(folder);
    }

    private static void run(String line, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("printed.txt");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Process process = shell.start();
        process.getOutputStream().close();
        Matcher status = STATUS.matcher(line);
        int expected = status.find() ? Integer.parseInt(status.group(1)) : 0;
        assertEquals(expected, process.waitFor(), line + "\n" + Files.readString(log));
    }
}
