package org.lelang.base;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs of outside tools, one after the other, in a temporary folder. The tool, its own children and the folder all go
 * when this is closed, or when Java ends first, as on SIGTERM or Ctrl+C.
 */
public final class ToolRun implements Closeable {
    private static final String LOG = "log";
    private static final long POLL_MILLIS = 20;
    private static final long DYING_SECONDS = 5;

    private final Thread hook = new Thread(this::clear, "LE tool cleaner");
    private @Nullable Path folder;
    private @Nullable Process process;
    private boolean cleared;

    public ToolRun() throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException ending) {
            throw stopped();
        }
    }

    /** The first of these programs that is on the PATH. */
    public static Optional<File> find(List<String> names) {
        List<String> folders = List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        return names.stream()
                .flatMap(name -> folders.stream()
                        .filter(folder -> !folder.isEmpty())
                        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    public synchronized void write(String name, byte[] content) throws IOException {
        Files.write(folder().resolve(name), content);
    }

    public synchronized String read(String name) throws IOException {
        return TextFile.read(folder().resolve(name)).text();
    }

    /** Where a file of the folder is. */
    public synchronized Path path(String name) throws IOException {
        return folder().resolve(name);
    }

    /** Waits for the command, and gives all that it printed. The check is run meanwhile, and may throw to give up. */
    public String run(List<String> command, Runnable check) throws IOException {
        return runIn(path(""), command, check);
    }

    /** The same in another working folder. */
    public String runIn(Path working, List<String> command, Runnable check) throws IOException {
        start(new ProcessBuilder(command)
                .directory(working.toAbsolutePath().toFile())
                .redirectErrorStream(true)
                .redirectOutput(path(LOG).toFile()));
        return finish(check);
    }

    /** Starts a command, and gives its standard output as it comes. */
    public BufferedReader stream(List<String> command) throws IOException {
        return start(new ProcessBuilder(command)
                        .directory(path("").toFile())
                        .redirectError(path(LOG).toFile()))
                .inputReader(StandardCharsets.UTF_8);
    }

    /** Waits for the last command, and gives what it printed that was not streamed. */
    public String finish(Runnable check) throws IOException {
        Process started = last();
        try {
            while (!started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                check.run();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return read(LOG);
    }

    /** Whether the last command, which has ended, had the exit status 0. */
    public boolean succeeded() {
        return last().exitValue() == 0;
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The hook runs, and finds nothing left.
        }
    }

    private synchronized Process start(ProcessBuilder builder) throws IOException {
        if (cleared) {
            throw stopped();
        }
        endProcess();
        process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    private synchronized Process last() {
        return Objects.requireNonNull(process);
    }

    private Path folder() throws IOException {
        if (cleared) {
            throw stopped();
        }
        if (folder == null) {
            folder = Files.createTempDirectory("le-tool");
        }
        return folder;
    }

    private static IOException stopped() {
        return new IOException("le was told to stop");
    }

    private void endProcess() {
        if (process != null && process.isAlive()) {
            // The command may be a script that starts the real tool.
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            // Windows lets go of a process's files only once it has ended.
            process.onExit()
                    .completeOnTimeout(process, DYING_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    private synchronized void clear() {
        cleared = true;
        endProcess();
        if (folder != null) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException gone) {
                // A temporary folder that stays is no reason to lose the answer.
            }
        }
    }
}
