package org.lelang.simulation.testing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.Job;
import org.lelang.backends.tools.Toolchain;
import org.lelang.base.Words;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.simulation.model.Loaded;

/**
 * The generated code that traces are to be run on.
 *
 * @param targets each with a {@link Toolchain}; with none, traces are run on the program itself
 */
public record CodeUnderTest(List<Target> targets, StateEncoding encoding, CodeOptions options) {
    public static final CodeUnderTest NONE = new CodeUnderTest(List.of(), StateEncoding.BINARY, CodeOptions.DEFAULT);

    /** The targets whose code can be run. */
    public static List<Target> runnable() {
        return Stream.of(Target.values())
                .filter(target -> target.toolchain().isPresent())
                .toList();
    }

    /** Why no test can start, if none can. */
    public Optional<String> obstacle() {
        return targets.stream()
                .flatMap(target -> target
                        .toolchain()
                        .map(Toolchain::missing)
                        .orElse(Optional.of("traces cannot be run on " + target.id() + "; they can on "
                                + Words.list(runnable().stream().map(Target::id).toList())))
                        .stream())
                .findFirst();
    }

    Job job(Loaded program) {
        CodeOptions driven = new CodeOptions(options.style(), true, options.javaPackage());
        return program instanceof Loaded.Modules modules
                ? new Job(
                        modules.linked().shrunk(encoding),
                        Optional.of(modules.linked().module()),
                        driven)
                : new Job(program.circuit(), Optional.empty(), driven);
    }
}
