package org.lelang.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.ResolvedModule;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose the targets, and how they are generated. */
final class TargetOptions {
    @Option(
            names = {"-t", "--target"},
            paramLabel = "T",
            split = ",",
            converter = Ids.class,
            completionCandidates = Ids.class,
            description = "What to generate: ${COMPLETION-CANDIDATES}.")
    List<Target> targets = new ArrayList<>();

    @Option(
            names = "--driver",
            description = "Adds to c and java a program, and to vhdl and verilog a test bench, like le run.")
    boolean driver;

    @Option(names = "--one-hot", description = "Gives each state of an automaton a register of its own.")
    boolean oneHot;

    @Option(names = "--branch-free", description = "Makes the C run the same instructions in every instant.")
    boolean branchFree;

    boolean any() {
        return !targets.isEmpty();
    }

    StateEncoding encoding() {
        return oneHot ? StateEncoding.ONE_HOT : StateEncoding.BINARY;
    }

    List<GeneratedFile> generate(Circuit circuit, ResolvedModule source) {
        Job job = new Job(
                circuit,
                Optional.of(source),
                new CodeOptions(branchFree ? CodeStyle.BRANCH_FREE : CodeStyle.FAST, driver));
        return targets.stream()
                .distinct()
                .flatMap(target -> target.generate(job).stream())
                .toList();
    }

    /** The targets' names on the command line. */
    static final class Ids implements Iterable<String>, ITypeConverter<Target> {
        @Override
        public Iterator<String> iterator() {
            return all().iterator();
        }

        @Override
        public Target convert(String id) {
            return Target.named(id.strip())
                    .orElseThrow(() -> new TypeConversionException(
                            "there is no target '" + id + "'; the targets are " + Words.list(all())));
        }

        private static List<String> all() {
            return Stream.of(Target.values()).map(Target::id).toList();
        }
    }
}
