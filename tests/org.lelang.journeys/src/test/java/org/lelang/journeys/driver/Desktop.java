package org.lelang.journeys.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An X server of its own, with a window manager, without which no window would get the focus. */
final class Desktop implements AutoCloseable {
    private final Path scratch;
    private final Deque<Process> started = new ArrayDeque<>();
    private String display = "";

    Desktop(Path scratch) {
        this.scratch = scratch;
    }

    void open() throws IOException {
        // Keys do not repeat, however long a busy machine holds one down.
        Process server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        "1600x1000x24",
                        "-r",
                        "-noreset",
                        "-nolisten",
                        "tcp",
                        "-fbdir",
                        scratch.toString())
                .redirectError(scratch.resolve("Xvfb.log").toFile())
                .start();
        started.push(server);
        display = ":"
                + Optional.ofNullable(server.inputReader().readLine())
                        .orElseThrow(() -> new IOException("Xvfb did not start"));
        Path ready = scratch.resolve("managed");
        // With mouse bindings it would hold each click back for a moment, and a key pressed later could arrive first.
        Path settings = Files.writeString(
                scratch.resolve("openbox.xml"),
                "<openbox_config xmlns='http://openbox.org/3.4/rc'><mouse/></openbox_config>");
        start(
                new ProcessBuilder(
                        "openbox",
                        "--config-file",
                        settings.toString(),
                        "--sm-disable",
                        "--startup",
                        "touch '" + ready + "'"),
                "openbox.log");
        Patience.until(() -> "the window manager", () -> Optional.of(ready).filter(Files::exists));
    }

    /** Starts a program on this desktop, which ends it when it is closed. */
    Process start(ProcessBuilder program, String log) throws IOException {
        Process process =
                here(program).redirectOutput(scratch.resolve(log).toFile()).start();
        started.push(process);
        return process;
    }

    void xdotool(Object... words) {
        List<String> command = Stream.concat(
                        Stream.of("xdotool"), Stream.of(words).map(String::valueOf))
                .toList();
        try {
            Process process = here(new ProcessBuilder(command)).start();
            String said = new String(process.getInputStream().readAllBytes());
            if (process.waitFor() != 0) {
                throw new AssertionError(command + ": " + said);
            }
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(command.toString(), failure);
        }
    }

    /** Saves the screen in the format of {@code xwd}. */
    void photograph(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.copy(scratch.resolve("Xvfb_screen0"), file, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws InterruptedException {
        for (Process process : started) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroy();
            if (!process.waitFor(20, TimeUnit.SECONDS)) {
                children.forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
        }
    }

    private ProcessBuilder here(ProcessBuilder program) {
        program.environment().put("DISPLAY", display);
        program.environment().put("GDK_BACKEND", "x11");
        program.environment().put("NO_AT_BRIDGE", "1");
        // Nothing of the settings of whoever runs the journeys applies.
        program.environment().put("XDG_CONFIG_HOME", scratch.resolve("settings").toString());
        return program.redirectErrorStream(true);
    }
}
