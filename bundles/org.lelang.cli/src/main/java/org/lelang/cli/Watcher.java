package org.lelang.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.Outputs;
import org.lelang.compiler.trace.Traces;

/**
 * Runs a command again whenever a program or a trace changes in a folder that it depends on. Stamps decide that; the
 * system's events only make it look sooner, since links and network drives give none. Each round reads its files anew.
 */
final class Watcher {
    static final String DESCRIPTION = "Stays running, and does its work again after each save.";

    private static final long FEWEST_MILLIS = 250;
    /** Looking takes at most one part in so many of the time. */
    private static final int IDLE_SHARE = 20;
    /** Longer than a tick of the clock that stamps files, so that a later change gets a later stamp. */
    private static final long SETTLING_MILLIS = 10;

    private final Terminal terminal;
    private final List<Path> given;
    private final Set<Path> folders = new HashSet<>();
    private Map<Path, FileStamp> seen = new HashMap<>();

    private Watcher(Terminal terminal, List<Path> given) {
        this.terminal = terminal;
        this.given = given.stream().map(FileNames::normal).toList();
    }

    /** Ends only if the first call is wrong, or nobody reads the output any more. */
    static int run(Terminal terminal, List<Path> given, BuildOptions options, IntSupplier round) {
        Watcher watcher = new Watcher(terminal, given);
        options.afterBuild(watcher::follow);
        try (WatchService events = FileSystems.getDefault().newWatchService()) {
            return watcher.repeat(events, round);
        } catch (IOException failure) {
            throw Exit.cannot("watch", given.get(0), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Exit.FINE;
        }
    }

    private int repeat(WatchService events, IntSupplier round) throws InterruptedException {
        seen = look();
        for (boolean first = true; ; first = false) {
            TimeUnit.MILLISECONDS.sleep(SETTLING_MILLIS);
            long start = System.nanoTime();
            int status = attempt(round);
            terminal.flush();
            if (first && status == Exit.WRONG_CALL || terminal.out().checkError()) {
                return Exit.WRONG_CALL;
            }
            terminal.fail(
                    status,
                    (status == Exit.FINE ? "done" : "failed") + " in " + millisSince(start)
                            + " ms; watching for changes until Ctrl-C");
            terminal.flush();
            awaitChange(events);
        }
    }

    private int attempt(IntSupplier round) {
        try {
            return round.getAsInt();
        } catch (Exit | DiagnosticException failure) {
            return Main.failed(terminal, failure);
        }
    }

    private void awaitChange(WatchService events) throws InterruptedException {
        while (true) {
            folders.forEach(folder -> listen(folder, events));
            long start = System.nanoTime();
            Map<Path, FileStamp> now = look();
            if (!now.equals(seen)) {
                seen = now;
                return;
            }
            WatchKey key = events.poll(Math.max(FEWEST_MILLIS, IDLE_SHARE * millisSince(start)), TimeUnit.MILLISECONDS);
            // An editor saves in several steps, so a moment without events is waited for.
            for (int step = 0; key != null && step < FEWEST_MILLIS; step++) {
                key.pollEvents();
                key.reset();
                key = events.poll(2, TimeUnit.MILLISECONDS);
            }
            if (key != null) {
                key.reset();
            }
        }
    }

    private static void listen(Path folder, WatchService events) {
        try {
            folder.register(
                    events,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_MODIFY,
                    StandardWatchEventKinds.ENTRY_DELETE);
        } catch (IOException silent) {
            // It is missing, or the system has no watch left; it is still looked at.
            return;
        }
    }

    /** A file of a folder that is new to us may have changed since the build read it. */
    private void follow(Build build) {
        for (Path folder : build.searched()) {
            if (folders.add(folder)) {
                Map<Path, FileStamp> added = new HashMap<>();
                lookIn(folder, added);
                added.replaceAll((file, stamp) ->
                        build.file(file).filter(Watcher::hasChanged).isPresent() ? FileStamp.MISSING : stamp);
                seen.putAll(added);
            }
        }
    }

    private static boolean hasChanged(BuiltFile built) {
        try {
            return !TextFile.read(built.file()).text().equals(built.text());
        } catch (IOException gone) {
            return true;
        }
    }

    private Map<Path, FileStamp> look() {
        for (Path path : given) {
            if (Files.isDirectory(path)) {
                addTree(path, new HashSet<>());
            } else {
                folders.add(FileNames.folder(path));
            }
        }
        Map<Path, FileStamp> stamps = new HashMap<>();
        folders.forEach(folder -> lookIn(folder, stamps));
        return stamps;
    }

    /** Links may lead round in a circle, so it notes where it has been. */
    private void addTree(Path root, Set<Path> visited) {
        try {
            if (!visited.add(root.toRealPath())) {
                return;
            }
        } catch (IOException gone) {
            return;
        }
        folders.add(root);
        for (Path entry : entries(root)) {
            String name = FileNames.name(entry);
            if (!name.startsWith(".") && !name.equals(Outputs.FOLDER) && !matters(entry) && Files.isDirectory(entry)) {
                addTree(entry, visited);
            }
        }
    }

    private void lookIn(Path folder, Map<Path, FileStamp> stamps) {
        for (Path file : entries(folder)) {
            if (matters(file) || given.contains(file) && !Files.isDirectory(file)) {
                stamps.put(file, FileStamp.of(file));
            }
        }
    }

    private static boolean matters(Path file) {
        return Traces.isProgram(file) || FileNames.hasExtension(file, Traces.EXTENSION);
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException | UncheckedIOException gone) {
            return List.of();
        }
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
