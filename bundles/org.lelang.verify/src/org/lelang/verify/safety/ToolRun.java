package org.lelang.verify.safety;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.TextFile;
import org.lelang.verify.logic.Deadline;

/**
 * One run of an outside tool, in a temporary folder. The tool, its own children and the folder all go when this is
 * closed, or when Java ends first, as on SIGTERM or Ctrl+C.
 */
final class ToolRun implements Closeable {
    private static final String LOG = "log";
    private static final long POLL_MILLIS = 20;
    private static final long DYING_SECONDS = 5;

    private final Thread hook = new Thread(this::clear, "LE tool cleaner");
    private @Nullable Path folder;
    private @Nullable Process process;
    private boolean cleared;

    ToolRun() throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException ending) {
            throw stopped();
        }
    }

    /** The first of these programs that is on the PATH. */
    static Optional<File> find(List<String> names) {
        List<String> folders = List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        return names.stream()
                .flatMap(name ->
                        folders.stream().filter(folder -> !folder.isEmpty()).map(folder -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    synchronized void write(String name, byte[] content) throws IOException {
        Files.write(folder().resolve(name), content);
    }

    synchronized String read(String name) throws IOException {
        return TextFile.read(folder().resolve(name)).text();
    }

    /** Waits for the command, and gives all that it printed. */
    String run(List<String> command, Deadline deadline) throws IOException {
        Process started = start(command);
        try {
            started.getOutputStream().close();
            while (!started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                deadline.check();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return read(LOG);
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

    private synchronized Process start(List<String> command) throws IOException {
        process = new ProcessBuilder(command)
                .directory(folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder().resolve(LOG).toFile())
                .start();
        return process;
    }

    private Path folder() throws IOException {
        if (cleared) {
            throw stopped();
        }
        if (folder == null) {
            folder = Files.createTempDirectory("le-abc");
        }
        return folder;
    }

    private static IOException stopped() {
        return new IOException("le was told to stop");
    }

    private synchronized void clear() {
        cleared = true;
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
        if (folder != null) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.deleteIfExists(file);
                }
                Files.delete(folder);
            } catch (IOException gone) {
                // A temporary folder that stays is no reason to lose the answer.
            }
        }
    }
}
