package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;

/** What every benchmark works with: a folder, the compilers, and a way to time a process. */
final class Lab {
    /** The shell's {@code times} ends with the user and system time of its children. */
    private static final String TIMED = "\"$@\"; status=$?; times >times.txt; exit $status";

    private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

    private final Path root;
    private final Path work;
    private final Path le;
    private final Optional<Path> esterel;
    private final Optional<Path> cec;
    private final long cap;
    private final String only;

    Lab(Path root, Map<String, String> options) {
        Function<String, Optional<Path>> path = option -> Optional.ofNullable(options.get(option))
                .map(given -> Path.of(given).toAbsolutePath());
        this.root = root;
        work = path.apply("--work").orElse(root.resolve(".build/benchmark-work"));
        le = path.apply("--le").orElse(root.resolve("le"));
        esterel = path.apply("--esterel");
        cec = path.apply("--cec");
        cap = Long.parseLong(options.getOrDefault("--cap", "70"));
        only = options.getOrDefault("--only", "");
        Stream.of(Optional.of(le), esterel.map(home -> home.resolve("bin/esterel")), cec)
                .flatMap(Optional::stream)
                .filter(program -> !Files.isRegularFile(program) || !Files.isExecutable(program))
                .forEach(program -> {
                    throw new IllegalArgumentException(program + " is no program");
                });
    }

    /** The checkout. */
    Path root() {
        return root;
    }

    /** The path of our command line. */
    String command() {
        return le.toString();
    }

    Optional<Path> esterel() {
        return esterel;
    }

    Optional<Path> cec() {
        return cec;
    }

    /** Those of these programs that the user asked for. */
    List<Workload> pick(Workload... workloads) {
        return Stream.of(workloads)
                .filter(workload -> workload.label().contains(only))
                .toList();
    }

    /** A new folder that holds the program's sources. Nothing is ever deleted from the work folder. */
    Path folder(Workload workload) throws IOException {
        Path folder = Files.createTempDirectory(
                Files.createDirectories(work), workload.label().replaceAll("\\W+", "-"));
        for (Map.Entry<String, String> file : workload.files().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    /** Runs our command line, within a heap of 1 GB. */
    Outcome le(Path folder, String... arguments) throws IOException {
        String options = "LE_JAVA_OPTS=-Xmx1g " + Objects.requireNonNullElse(System.getenv("LE_JAVA_OPTS"), "");
        return run(
                folder,
                Stream.concat(Stream.of("env", options, le.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** Runs a command in a folder, with nothing on its standard input. */
    Outcome run(Path folder, String... command) throws IOException {
        System.err.println(FileNames.name(folder) + ": " + String.join(" ", command));
        Path log = folder.resolve("printed.txt");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(Stream.concat(Stream.of("sh", "-c", TIMED, "sh"), Stream.of(command))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        try {
            if (!process.waitFor(cap, TimeUnit.SECONDS)) {
                return Outcome.failed("over " + cap + " s", "");
            }
        } catch (InterruptedException interrupted) {
            throw new IOException(interrupted);
        } finally {
            List<ProcessHandle> started =
                    process.isAlive() ? process.descendants().toList() : List.of();
            process.destroyForcibly();
            started.forEach(ProcessHandle::destroyForcibly);
        }
        double elapsed = (System.nanoTime() - start) / 1e9;
        String printed = TextFile.read(log).text();
        if (process.exitValue() != 0) {
            return Outcome.failed("fails", printed);
        }
        double cpu = TIME.matcher(Files.readString(folder.resolve("times.txt")))
                .results()
                .skip(2)
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
        return new Outcome("", elapsed, cpu, printed);
    }
}
