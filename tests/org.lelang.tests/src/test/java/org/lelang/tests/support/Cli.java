package org.lelang.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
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

    /** Fails unless the command ended with this status. */
    public Cli expect(int wanted) {
        assertEquals(wanted, status, () -> out + err);
        return this;
    }
}
