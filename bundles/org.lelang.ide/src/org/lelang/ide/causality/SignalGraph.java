package org.lelang.ide.causality;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.circuit.link.Cycle;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.NameKind;

/**
 * Signals in groups, and the ways in which they depend on each other within an instant.
 *
 * @param title a sentence that says what it shows, or why it is empty
 */
public record SignalGraph(String title, boolean isCycle, List<Node> nodes, List<Edge> edges) {
    /** A box around signals: one run of a module, or one date. */
    public record Group(int number, String label) {}

    /** A place in a source, and what stands there. */
    public record Link(Location location, String description) {}

    /** A signal, as the module of its link names it. */
    public record Node(String label, NameKind kind, Group group, Link link) {}

    /**
     * An arrow between two nodes, given by their positions.
     *
     * @param binding whether both are one signal, which a "run" passes between two modules
     * @param tail what the arrow starts from: the test, or for a binding the emit
     * @param head what it leads to: the emit, or for a binding the test
     */
    public record Edge(int from, int to, String label, boolean binding, Link tail, Link head) {}

    public static SignalGraph empty(String why) {
        return new SignalGraph(why, false, List.of(), List.of());
    }

    /** The cycles that the module at a caret has, is part of or runs; with none, its signals by date. */
    public static List<SignalGraph> at(Snapshot snapshot, Path file, int caret, Progress progress) {
        Optional<String> name =
                snapshot.index(file).flatMap(index -> index.moduleAt(caret)).map(ModuleIndex::name);
        Build build = snapshot.buildWithCallers(file, progress);
        Optional<BuiltFile> built = build.file(file);
        Optional<BuiltModule> module = built.flatMap(found -> name.flatMap(found::module));
        if (module.isEmpty()) {
            return List.of(empty("The signals are shown once the file has no syntax error."));
        }
        List<Cycle> cycles = cyclesOf(build, built.orElseThrow(), module.get());
        if (!cycles.isEmpty()) {
            return cycles.stream().map(CycleGraph::of).toList();
        }
        try {
            return List.of(module.get()
                    .linked()
                    .map(linked -> new DateGraph(linked.program(), progress).graph())
                    .orElse(empty("The signals of " + module.get().name()
                            + " are shown once it, and all that it runs, has no error.")));
        } catch (DiagnosticException limit) {
            return List.of(empty(limit.diagnostic().message()));
        }
    }

    static NameKind kindIn(ResolvedModule module, String signal) {
        ModuleInterface signals = module.compiled().signals();
        if (signals.inputs().contains(signal)) {
            return NameKind.INPUT;
        }
        return signals.outputs().contains(signal) ? NameKind.OUTPUT : NameKind.LOCAL;
    }

    static Link link(ResolvedModule module, String verb, String signal, Location at) {
        return new Link(
                at,
                module.name() + " " + verb + " " + signal + " (" + FileNames.name(at.file()) + ":" + at.line() + ")");
    }

    private static List<Cycle> cyclesOf(Build build, BuiltFile file, BuiltModule module) {
        List<Cycle> own = cycles(module).toList();
        if (!own.isEmpty()) {
            return own;
        }
        List<Cycle> crossing = cycles(build.files().values())
                .filter(cycle -> cycle.steps().stream()
                        .flatMap(step -> Stream.of(step.test(), step.emission()))
                        .anyMatch(use -> isInside(use.instance(), file.file(), module.name())))
                .toList();
        return crossing.isEmpty() && module.linked().isEmpty()
                ? cycles(build.closure(file)).toList()
                : crossing;
    }

    private static boolean isInside(Instance instance, Path file, String module) {
        return Stream.iterate(Optional.of(instance), Optional::isPresent, inner -> inner.flatMap(Instance::caller))
                .map(outer -> outer.orElseThrow().module())
                .anyMatch(outer -> outer.source().equals(file) && outer.name().equals(module));
    }

    private static Stream<Cycle> cycles(Collection<BuiltFile> files) {
        return files.stream().flatMap(file -> file.modules().stream()).flatMap(SignalGraph::cycles);
    }

    private static Stream<Cycle> cycles(BuiltModule module) {
        return module.linked().stream().flatMap(linked -> linked.verdict().cycles().stream());
    }
}
