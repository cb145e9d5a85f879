package org.lelang.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.cli.Main;
import org.lelang.cli.Terminal;

/** The outcome of a command of {@code le}, run inside this process. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... arguments) {
        return runWithInput("", arguments);
    }

    public static Cli runWithInput(String input, Object... arguments) {
        return runWithInput(input.getBytes(StandardCharsets.UTF_8), Set.of(), arguments);
    }

    /** Takes which of {@code in}, {@code out} and {@code err} are to pass for terminals. */
    public static Cli runWithInput(byte[] input, Set<String> terminals, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(new ByteArrayInputStream(input), out, err, terminals),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The words that start {@code le} as a process of its own. */
    public static List<String> command(String... arguments) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return Stream.concat(java, Stream.of(arguments)).toList();
    }

    /** Writes a script {@code le} that does so into a folder. */
    public static Path script(Path folder) throws IOException {
        String words = command().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path script = Files.writeString(folder.resolve("le"), "#!/bin/sh\nexec " + words + " \"$@\"\n");
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    /** Fails unless the command ended with this status. */
    public Cli expect(int wanted) {
        assertEquals(wanted, status, () -> out + err);
        return this;
    }
}
