package org.lelang.backends.tools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.base.FileNames;
import org.lelang.base.ToolRun;

/** The tools that build and run a target's driver or test bench. */
public enum Toolchain {
    C {
        @Override
        public Optional<String> missing() {
            return CCompiler.find().isPresent() ? Optional.empty() : Optional.of(CCompiler.missing());
        }

        @Override
        List<String> build(ToolRun run, List<String> files, Job job, Runnable check) throws IOException {
            List<String> sources =
                    files.stream().filter(file -> file.endsWith(".c")).toList();
            require(run, CCompiler.find().orElseThrow().build(run, "driver.exe", sources, List.of(), check));
            return List.of(run.path("driver.exe").toString(), INPUTS);
        }
    },
    JAVA {
        @Override
        public Optional<String> missing() {
            return jdk("javac").isPresent() && jdk("java").isPresent()
                    ? Optional.empty()
                    : Optional.of("there is no javac; install a JDK, such as the package default-jdk-headless");
        }

        @Override
        List<String> build(ToolRun run, List<String> files, Job job, Runnable check) throws IOException {
            require(
                    run,
                    run.run(
                            command(jdk("javac"), files, "-J" + QUICK_START, "-proc:none", "-cp", ".", "-d", "."),
                            check));
            String driver = job.options().javaPackage().map(name -> name + ".").orElse("")
                    + FileNames.stem(Path.of(files.get(1)));
            return command(jdk("java"), List.of(driver, INPUTS), QUICK_START, "-cp", ".");
        }
    },
    VHDL {
        @Override
        public Optional<String> missing() {
            return find("ghdl").isPresent()
                    ? Optional.empty()
                    : Optional.of("there is no ghdl on the PATH; install GHDL, the package ghdl");
        }

        @Override
        List<String> build(ToolRun run, List<String> files, Job job, Runnable check) throws IOException {
            String bench = ENTITY.matcher(run.read(files.get(1)))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            require(run, run.run(command(find("ghdl"), files, "-a"), check));
            require(run, run.run(command(find("ghdl"), List.of(bench), "-e"), check));
            return command(find("ghdl"), List.of(bench, "-gtrace=" + INPUTS, "--ieee-asserts=disable-at-0"), "-r");
        }
    },
    VERILOG {
        @Override
        public Optional<String> missing() {
            return find("iverilog").isPresent() && find("vvp").isPresent()
                    ? Optional.empty()
                    : Optional.of(
                            "there is no iverilog or no vvp on the PATH; install Icarus Verilog, the package iverilog");
        }

        @Override
        List<String> build(ToolRun run, List<String> files, Job job, Runnable check) throws IOException {
            require(run, run.run(command(find("iverilog"), files, "-o", "bench.vvp"), check));
            return command(find("vvp"), List.of("bench.vvp", "+trace=" + INPUTS), "-N");
        }
    };

    /** The trace, in the run's folder, that a driver is to answer. */
    public static final String INPUTS = "inputs.trace";

    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final Pattern ENTITY = Pattern.compile("(?m)^entity (\\w+) is");

    /** What to install, if a tool is missing. */
    public abstract Optional<String> missing();

    abstract List<String> build(ToolRun run, List<String> files, Job job, Runnable check) throws IOException;

    /** Builds what the job gave, driver included, and gives the command that answers {@link #INPUTS}. */
    public List<String> prepare(ToolRun run, List<GeneratedFile> files, Job job, Runnable check) throws IOException {
        for (GeneratedFile file : files) {
            run.write(file.name(), file.content());
        }
        return build(run, files.stream().map(GeneratedFile::name).toList(), job, check);
    }

    /** The start of what a tool printed, for a message. */
    public static String excerpt(String printed) {
        return printed.strip().lines().limit(12).map(line -> "\n    " + line).collect(Collectors.joining());
    }

    private static void require(ToolRun run, String printed) throws IOException {
        if (!run.succeeded()) {
            throw new IOException("the code cannot be built:" + excerpt(printed));
        }
    }

    private static Optional<File> find(String name) {
        return ToolRun.find(List.of(name));
    }

    /** That on the PATH, or else that of the Java which runs this. */
    private static Optional<File> jdk(String name) {
        File own = new File(System.getProperty("java.home"), "bin");
        return find("javac").flatMap(found -> find(name)).or(() -> Stream.of(name, name + ".exe")
                .map(file -> new File(own, file))
                .filter(File::isFile)
                .findFirst());
    }

    private static List<String> command(Optional<File> tool, List<String> last, String... options) {
        List<String> command = new ArrayList<>(List.of(tool.orElseThrow().getAbsolutePath()));
        command.addAll(List.of(options));
        command.addAll(last);
        return command;
    }
}
