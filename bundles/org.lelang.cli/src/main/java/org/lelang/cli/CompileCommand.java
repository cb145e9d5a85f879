package org.lelang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.Job;
import org.lelang.backends.tools.CCompiler;
import org.lelang.base.FileNames;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Outputs;
import org.lelang.compiler.build.Request;
import org.lelang.syntax.parse.ParsedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le compile}. Nothing is written unless every file is legal and every output has one source. */
@Command(
        name = "compile",
        description = "Writes the .lec of each file and of those that it needs, reusing any"
                + " that is up to date, then the targets for each FILE's main module.",
        footer = "%nExample:%n  le compile examples/gripper/Gripper.le -t c,vhdl --driver --stats")
final class CompileCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Mixin
    TargetOptions targets = new TargetOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The output folder; le-gen beside the file by default.")
    @Nullable
    Path output;

    @Option(
            names = "--driver",
            description = "Adds to c and java a program, and to vhdl and verilog a test bench, like le run.")
    boolean driver;

    @Option(names = "--whole", description = "Reuses nothing.")
    boolean whole;

    @Option(names = "--standalone", description = "Makes each FILE's .lec carry its callees too.")
    boolean standalone;

    @Option(names = "--stats", description = "Prints the modules compiled and reused, and the circuit's size.")
    boolean stats;

    @Option(names = "--watch", description = Watcher.DESCRIPTION)
    boolean watch;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A .le or .lec file, or a folder to search for .le files.")
    List<Path> paths = new ArrayList<>();

    private final WrittenLecs written = new WrittenLecs();

    @Override
    public Integer call() {
        return watch ? Watcher.run(terminal(), paths, options, this::once) : once();
    }

    private int once() {
        CodeOptions code = targets.code(driver);
        Map<Path, List<Path>> filesByFolder = new LinkedHashMap<>();
        for (Path file : PathArguments.expandSome(paths, ParsedFile.EXTENSION)) {
            Path folder = FileNames.normal(output == null ? Outputs.folderBeside(file) : output);
            filesByFolder.computeIfAbsent(folder, first -> new ArrayList<>()).add(file);
        }
        Map<Path, Build> builds = new LinkedHashMap<>();
        filesByFolder.forEach((folder, files) -> {
            Request request = options.request(files);
            builds.put(folder, options.build(whole ? request : request.reusing(folder), terminal()));
        });
        Reporter reporter = new Reporter(terminal(), paths);
        int status = reporter.report(builds.values().stream()
                .flatMap(build -> build.diagnostics().stream())
                .distinct()
                .toList());
        if (status != Exit.FINE) {
            return status;
        }
        OutputPlan plan = new OutputPlan(reporter);
        List<String> sizes = new ArrayList<>();
        filesByFolder.forEach((folder, files) -> {
            Build build = Objects.requireNonNull(builds.get(folder));
            planLec(plan, build, files, folder);
            for (Path file : files) {
                Linked main = options.mainModule(build, file).linked().orElseThrow();
                if (stats || targets.any()) {
                    Circuit circuit = main.shrunk(targets.encoding());
                    sizes.add(size(circuit));
                    targets.generate(new Job(circuit, Optional.of(main.module()), code))
                            .forEach(generated -> plan.add(folder, FileNames.normal(file), generated));
                }
            }
        });
        plan.write();
        if (targets.chosen().contains(Target.FMU) && CCompiler.find().isEmpty()) {
            terminal().fail(Exit.FINE, "warning: the FMU holds its sources but no binary: " + CCompiler.missing());
        }
        if (stats) {
            printStats(builds.values(), sizes);
        }
        return Exit.FINE;
    }

    private void planLec(OutputPlan plan, Build build, List<Path> files, Path folder) {
        Set<Path> asked = files.stream().map(FileNames::normal).collect(Collectors.toSet());
        Set<Path> hidden = Outputs.hiddenByLec(options.request(files), build, folder);
        for (BuiltFile file : build.files().values()) {
            if (hidden.contains(file.file())) {
                terminal()
                        .fail(
                                Exit.FINE,
                                "warning: " + Outputs.lecOf(file.file(), folder)
                                        + " is not written: it would be found before " + file.file()
                                        + ", and hide its later edits");
            } else if (file.isSource()) {
                Path lec = Outputs.lecOf(file.file(), folder);
                boolean carries = standalone && asked.contains(file.file());
                if (!carries && written.isUpToDate(lec, file)) {
                    plan.add(lec, file.file(), () -> {}, () -> {
                        if (watch && !written.knows(lec)) {
                            written.note(lec, file);
                        }
                    });
                } else {
                    plan.add(lec, file.file(), () -> Outputs.checkLecPlace(lec), () -> {
                        Outputs.writeLec(lec, carries ? file.standaloneLec(build) : file.lec());
                        if (watch) {
                            written.note(lec, file);
                        }
                    });
                }
            }
        }
    }

    private void printStats(Collection<Build> builds, List<String> sizes) {
        Map<String, Boolean> compiled = new HashMap<>();
        for (Build build : builds) {
            build.files().forEach((path, file) -> file.modules()
                    .forEach(module -> compiled.merge(
                            path + ":" + module.name(),
                            module.work() == BuiltModule.Work.COMPILED,
                            Boolean::logicalOr)));
        }
        long count = compiled.values().stream().filter(Boolean::booleanValue).count();
        terminal().out().println("modules: " + count + " compiled, " + (compiled.size() - count) + " reused");
        sizes.forEach(terminal().out()::println);
    }

    private static String size(Circuit circuit) {
        List<WordRegister> words = circuit.wordRegisters();
        int bits = words.stream().mapToInt(word -> word.type().bits()).sum();
        return circuit.signals().name() + ": " + circuit.gateCount() + " gates, " + circuit.registerCount()
                + " registers, " + circuit.levels() + " levels"
                + (words.isEmpty()
                        ? ""
                        : ", " + Words.count(words.size(), "word register") + " of " + Words.count(bits, "bit"));
    }
}
