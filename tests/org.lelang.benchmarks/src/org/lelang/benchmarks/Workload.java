package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;

/**
 * A program to measure.
 *
 * @param main its main module, which has a file of its name
 * @param files the text of each source, by its file's name
 * @param restartEvery for a program that ends, the instants after which it is started again; else 0
 */
record Workload(String label, String main, Map<String, String> files, int restartEvery) {
    /** This input, where there is one, is present once in 32 instants; the others are half the time. */
    static final String RARE_INPUT = "R";

    /** So many instances of {@code wait I >> emit O} in parallel, on distinct signals. */
    static Workload wio(int n) {
        return single(
                "WIO",
                n,
                16,
                "module One:\nInput: I;\nOutput: O;\nwait I >> emit O\nend\n"
                        + "module WIO:\nInput: " + Families.repeat(n, "I#", ", ") + ";\nOutput: "
                        + Families.repeat(n, "O#", ", ") + ";\n"
                        + Families.repeat(n, "run One[I#\\I, O#\\O]", " ||\n") + "\nend\n");
    }

    /** Waits for all of so many inputs, emits O, and starts again at each R. */
    static Workload abro(int n) {
        return single(
                "ABRO",
                n,
                0,
                "module ABRO:\nInput: " + Families.repeat(n, "A#", ", ") + ", R;\nOutput: O;\n"
                        + "loop { strong abort { {\n" + Families.repeat(n, "wait A#", " ||\n")
                        + "\n} >> emit O >> halt } when delayed R }\nend\n");
    }

    /** So many instances that each pass a signal on to the next, listed in reverse order. */
    static Workload chain(int n) {
        String runs = IntStream.iterate(n, i -> i > 0, i -> i - 1)
                .mapToObj(
                        i -> "run Link[" + (i == 1 ? "I" : "S" + (i - 1)) + "\\I, " + (i == n ? "O" : "S" + i) + "\\O]")
                .collect(Collectors.joining(" ||\n"));
        return single(
                "CHAIN",
                n,
                0,
                "module Link:\nInput: I;\nOutput: O;\nloop { present I { emit O } >> pause }\nend\n"
                        + "module CHAIN:\nInput: I;\nOutput: O;\nlocal " + Families.repeat(n - 1, "S#", ", ") + " {\n"
                        + runs
                        + "\n}\nend\n");
    }

    /** So many modules, each running the next. */
    static Workload nest(int depth) {
        String modules = IntStream.rangeClosed(1, depth)
                .mapToObj(i -> "module " + (i == depth ? "NEST" : "M" + i) + ":\nInput: I;\nOutput: O;\nwait I >> run M"
                        + (i - 1) + " >> emit O\nend\n")
                .collect(Collectors.joining());
        return single("NEST", depth, 0, "module M0:\nInput: I;\nOutput: O;\nwait I >> emit O\nend\n" + modules);
    }

    /** So many different modules, one a file. Callees come first, so the first file is a leaf. */
    static Workload mixed(int n) {
        return new Workload("MIXED(" + n + ")", MixedProgram.MAIN, MixedProgram.files(n), 0);
    }

    /** {@link #mixed} with values, variables, counts, traps and suspension. */
    static Workload data(int n) {
        return new Workload("DATA(" + n + ")", MixedProgram.DATA_MAIN, MixedProgram.dataFiles(n), 0);
    }

    static Workload gripper(Path root) throws IOException {
        return example(root, "gripper", "Gripper");
    }

    static Workload example(Path root, String folder, String main) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (DirectoryStream<Path> sources = Files.newDirectoryStream(root.resolve("examples/" + folder), "*.le")) {
            for (Path source : sources) {
                files.put(FileNames.name(source), TextFile.read(source).text());
            }
        }
        return new Workload(folder, main, files, 0);
    }

    String mainFile() {
        return main + ".le";
    }

    /** Compiles it in this process, from a folder that holds it. */
    Build build(Path folder) {
        Build build = new Compiler().build(new Request(List.of(folder.resolve(mainFile())), List.of()));
        if (Diagnostic.anyError(build.diagnostics())) {
            throw new IllegalStateException(label + " is not legal: "
                    + build.diagnostics().stream().filter(Diagnostic::isError).findFirst());
        }
        return build;
    }

    BuiltModule mainOf(Build build) {
        return build.files().values().iterator().next().module(main).orElseThrow();
    }

    static Workload single(String family, int n, int restartEvery, String text) {
        return new Workload(family + "(" + n + ")", family, Map.of(family + ".le", text), restartEvery);
    }
}
