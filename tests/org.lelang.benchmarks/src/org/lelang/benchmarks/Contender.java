package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.circuit.module.ModuleInterface;

/** A way from a program's source to C, and to call that C. */
sealed interface Contender {
    /** The Esterel of the program, which must be in the folder for the peers. */
    String ESTEREL_FILE = "program.strl";

    /** Fit for a file's name. */
    String name();

    /** Runs the compiler. */
    Outcome translate(Lab lab, Workload workload, Path folder) throws IOException;

    /**
     * C that includes the translation, and defines the functions that {@link Harness} calls. Input vectors are kept in
     * the form that the translation reads, so that giving one is as cheap as it can be.
     */
    String adapter(ModuleInterface signals, Path folder) throws IOException;

    /** Our own compiler, called through the packed or the named step. */
    record Le(String name, boolean packed, boolean branchFree) implements Contender {
        static final Le PACKED = new Le("packed", true, false);

        @Override
        public Outcome translate(Lab lab, Workload workload, Path folder) throws IOException {
            List<String> arguments =
                    new ArrayList<>(List.of("compile", workload.mainFile(), "--whole", "-t", "c", "-o", name));
            if (branchFree) {
                arguments.add("--branch-free");
            }
            return lab.le(folder, arguments.toArray(String[]::new)).require();
        }

        @Override
        public String adapter(ModuleInterface signals, Path folder) {
            String calls = packed
                    ? """
                    static uint64_t vectors[VECTORS][$_INPUT_WORDS];
                    uint64_t out[$_OUTPUT_WORDS];
                    void load(int v, const char *digits) {
                        for (int i = 0; digits[i]; i++) vectors[v][i / 64] |= (uint64_t)(digits[i] == '1') << i % 64;
                    }
                    void react(int v) { $_step_packed(&state, vectors[v], out); }
                    int take(int output) { return out[output / 64] >> output % 64 & 1; }
                    """
                    : """
                    static $_inputs vectors[VECTORS];
                    $_outputs out;
                    void load(int v, const char *digits) {
                        for (int i = 0; digits[i]; i++) ((bool *)&vectors[v])[i] = digits[i] == '1';
                    }
                    void react(int v) { $_step(&state, &vectors[v], &out); }
                    int take(int output) { return ((bool *)&out)[output]; }
                    """;
            return ("#include \"" + name + "/$.c\"\nstatic $_state state;\nvoid restart(void) { $_init(&state); }\n"
                            + calls)
                    .replace("$", signals.name());
        }
    }

    /** Esterel v5's sorted circuits. It keeps input number i in a variable that ends in Vi. */
    record EsterelV5(Path home) implements Contender {
        @Override
        public String name() {
            return "v5";
        }

        @Override
        public Outcome translate(Lab lab, Workload workload, Path folder) throws IOException {
            return lab.run(
                    folder,
                    "env",
                    "ESTEREL=" + home,
                    home.resolve("bin/esterel").toString(),
                    "-main",
                    workload.main(),
                    "-B",
                    name(),
                    ESTEREL_FILE);
        }

        @Override
        public String adapter(ModuleInterface signals, Path folder) {
            String stores = IntStream.range(0, signals.inputs().size())
                    .mapToObj(i -> "__$_V" + i + " = vectors[v][" + i + "];\n")
                    .collect(Collectors.joining());
            return (withOutputs(signals, name())
                            + """
                    static boolean vectors[VECTORS][INPUTS];
                    void load(int v, const char *digits) {
                        for (int i = 0; digits[i]; i++) vectors[v][i] = digits[i] == '1';
                    }
                    void restart(void) { $_reset(); }
                    void react(int v) {
                    """
                            + stores + "$();\n}\n")
                    .replace("$", signals.name());
        }
    }

    /** One of CEC's back ends. It keeps every signal in one struct, {@code _s}. */
    record Cec(Path script, String name) implements Contender {
        /** Its reset may leave the control state as it is, so the variables that have a first value get that again. */
        private static final Pattern STARTED = Pattern.compile("static unsigned char (_state_\\d+ = \\d+;)");

        @Override
        public Outcome translate(Lab lab, Workload workload, Path folder) throws IOException {
            Outcome outcome =
                    lab.run(folder, script.toString(), "-main", workload.main(), "--" + name, "-B", name, ESTEREL_FILE);
            // It exits with 0 after a pass that failed.
            return outcome.printed().contains("FAILURE") ? Outcome.failed("fails", outcome.printed()) : outcome;
        }

        @Override
        public String adapter(ModuleInterface signals, Path folder) throws IOException {
            String start = STARTED.matcher(Files.readString(folder.resolve(name + ".c")))
                    .results()
                    .map(state -> state.group(1))
                    .collect(Collectors.joining(" "));
            String setters = signals.inputs().stream()
                    .map(input -> "$_I_" + input + ",\n")
                    .collect(Collectors.joining());
            return (withOutputs(signals, name) + "static void (*const setters[])(void) = {\n" + setters + "};\n"
                            + "void restart(void) { $_reset(); " + start + " }\n"
                            + """
                    static __typeof__(_s) vectors[VECTORS], none;
                    void load(int v, const char *digits) {
                        _s = none;
                        for (int i = 0; digits[i]; i++) if (digits[i] == '1') setters[i]();
                        vectors[v] = _s;
                    }
                    void react(int v) { _s = vectors[v]; $(); }
                    """)
                    .replace("$", signals.name());
        }
    }

    /** Includes an Esterel translation, whose calls of output functions become single stores. */
    private static String withOutputs(ModuleInterface signals, String name) {
        return "unsigned char out[OUTPUTS];\n"
                + IntStream.range(0, signals.outputs().size())
                        .mapToObj(i -> "#define $_O_" + signals.outputs().get(i) + "() (out[" + i + "] = 1)\n")
                        .collect(Collectors.joining())
                + "#include \"" + name + ".c\"\n"
                + "int take(int output) { int present = out[output]; out[output] = 0; return present; }\n";
    }
}
