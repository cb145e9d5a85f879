package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The benchmark command. Tables go to standard output in Markdown, and progress to standard error. */
public final class Benchmarks {
    private static final List<Benchmark> ALL = List.of(
            new Registers(),
            new SourceToC(),
            new GeneratedC(),
            new Flash(),
            new Growth(),
            new Edit(),
            new StartUp(),
            new Simulating(),
            new Proofs(),
            new DataProofs(),
            new Diagrams(),
            new EditorServices());

    private static final Set<String> OPTIONS = Set.of("--esterel", "--cec", "--cap", "--only", "--work", "--le");
    private static final String USAGE =
            """
            Usage: releng/benchmark [OPTION...] [BENCHMARK...]
              --esterel DIR   Esterel v5, as the folder that holds bin/esterel
              --cec FILE      CEC, as its script cec
              --cap SECONDS   gives up on a process after this long (70)
              --only TEXT     takes only the programs whose name holds this, such as WIO or (1000)
              --work DIR      where the programs and their code are left (.build/benchmark-work)
              --le FILE       the command to measure (le, in this checkout)
            Benchmarks, all by default:""";

    private Benchmarks() {}

    public static void main(String[] arguments) {
        try {
            run(new ArrayDeque<>(List.of(arguments)));
        } catch (IllegalArgumentException wrongCall) {
            System.err.println("benchmark: " + wrongCall.getMessage() + "; try --help");
            System.exit(2);
        } catch (IOException | IllegalStateException failure) {
            System.err.println("benchmark: " + failure);
            System.exit(1);
        }
    }

    private static void run(Deque<String> arguments) throws IOException {
        Map<String, String> options = new HashMap<>();
        List<Benchmark> picked = new ArrayList<>();
        while (!arguments.isEmpty()) {
            String argument = arguments.remove();
            if (argument.equals("--help") || argument.equals("-h")) {
                System.out.println(USAGE);
                ALL.forEach(benchmark -> System.out.printf("  %-15s %s%n", benchmark.name(), benchmark.description()));
                return;
            } else if (OPTIONS.contains(argument) && !arguments.isEmpty()) {
                options.put(argument, arguments.remove());
            } else {
                picked.add(ALL.stream()
                        .filter(benchmark -> benchmark.name().equals(argument))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                argument + " is no benchmark, and no option with its value")));
            }
        }
        Lab lab = new Lab(Path.of(System.getProperty("le.root", "")).toAbsolutePath(), options);
        for (Benchmark benchmark : picked.isEmpty() ? ALL : picked) {
            Table table = benchmark.run(lab);
            System.out.println("## " + benchmark.name() + ": " + benchmark.description() + "\n\n" + table);
        }
    }
}
