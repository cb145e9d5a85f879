package org.lelang.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.base.Words;
import org.lelang.circuit.closed.StateEncoding;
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
            description = "What to generate: ${COMPLETION-CANDIDATES}. Traces run on the first four.")
    List<Target> targets = new ArrayList<>();

    @Option(names = "--one-hot", description = "Gives each state of an automaton a register of its own.")
    boolean oneHot;

    @Option(names = "--branch-free", description = "Makes the C run the same instructions in every instant.")
    boolean branchFree;

    @Option(names = "--small", description = "Makes the C as small as it can, with nothing in RAM but the state.")
    boolean small;

    @Option(
            names = "--traceable",
            description = "Gives c, java, vhdl and verilog the names and the lines of the source.")
    boolean traceable;

    @Option(names = "--package", paramLabel = "NAME", description = "Puts the Java class in this package.")
    @Nullable
    String javaPackage;

    boolean any() {
        return !targets.isEmpty();
    }

    List<Target> chosen() {
        return targets.stream().distinct().toList();
    }

    /** Whether any says how the code is to be written. */
    boolean shapeCode() {
        return oneHot || !code(false).equals(CodeOptions.DEFAULT);
    }

    StateEncoding encoding() {
        return oneHot ? StateEncoding.ONE_HOT : StateEncoding.BINARY;
    }

    /** Throws an {@link Exit} if they do not go together. */
    CodeOptions code(boolean driver) {
        if (Stream.of(branchFree, small, traceable).filter(given -> given).count() > 1) {
            throw new Exit(
                    Exit.WRONG_CALL,
                    "--branch-free, --small and --traceable each choose how the code is written; give one");
        } else if (javaPackage != null && !Target.isJavaPackage(javaPackage)) {
            throw new Exit(Exit.WRONG_CALL, Target.noJavaPackage(javaPackage));
        }
        CodeStyle style = small
                ? CodeStyle.SMALL
                : traceable ? CodeStyle.TRACEABLE : branchFree ? CodeStyle.BRANCH_FREE : CodeStyle.FAST;
        return new CodeOptions(style, driver, Optional.ofNullable(javaPackage));
    }

    List<GeneratedFile> generate(Job job) {
        return chosen().stream()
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
