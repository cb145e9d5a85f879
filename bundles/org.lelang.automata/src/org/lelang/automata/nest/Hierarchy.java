package org.lelang.automata.nest;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.tree.Behaviour;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Stmt;

/** Which modules run which, in the files of one moment. */
public final class Hierarchy {
    private final Snapshot files;
    private final Map<ModuleIndex, Behaviour> bodies = new HashMap<>();
    private final Map<ModuleIndex, Boolean> leading = new HashMap<>();

    public Hierarchy(Snapshot files) {
        this.files = files;
    }

    /** Whether a module is an automaton, or runs one at any depth. */
    public boolean leadsToAutomaton(ModuleIndex module) {
        return leading.computeIfAbsent(module, first -> {
            Set<ModuleIndex> seen = new HashSet<>(Set.of(module));
            Deque<ModuleIndex> pending = new ArrayDeque<>(seen);
            while (!pending.isEmpty() && !pending.peek().isAutomaton()) {
                pending.pop().runs().stream()
                        .flatMap(run -> files.callee(run).flatMap(FoundModule::source).stream())
                        .filter(seen::add)
                        .forEach(pending::add);
            }
            return !pending.isEmpty();
        });
    }

    /** Whether a module, like {@code run Cabin || run Doors}, does little but set automata side by side. */
    public boolean isComposition(ModuleIndex module) {
        if (module.isAutomaton() || !module.file().parsed().errors().isEmpty() || !leadsToAutomaton(module)) {
            return false;
        }
        Construct body = body(module);
        while (body instanceof Stmt.Local || body instanceof Stmt.Var) {
            body = body.parts().get(body.parts().size() - 1);
        }
        return body instanceof Stmt.Parallel && runsAutomaton(module, body);
    }

    Optional<FoundModule> callee(ModuleIndex caller, String name) {
        return files.callee(caller, name);
    }

    /** Of a module with no syntax error. Its copies are written out, so it has one run for each instance. */
    Behaviour body(ModuleIndex module) {
        return bodies.computeIfAbsent(
                module, first -> Elaboration.of(module.file().parsed(), module.model(), callee -> Optional.empty())
                        .tree()
                        .body());
    }

    boolean leadsToAutomaton(ModuleIndex caller, Construct part) {
        return runs(part).stream()
                .flatMap(run -> callee(caller, run.callee().name()).flatMap(FoundModule::source).stream())
                .anyMatch(this::leadsToAutomaton);
    }

    /** The name of the instance that each run makes: its module's, numbered in the order of the text if need be. */
    Map<Stmt.Run, String> instances(ModuleIndex module) {
        Map<Stmt.Run, String> names = new IdentityHashMap<>();
        runs(body(module)).stream()
                .sorted(Comparator.comparingInt(run -> run.location().offset()))
                .collect(Collectors.groupingBy(run -> run.callee().name()))
                .forEach((callee, runs) -> IntStream.range(0, runs.size())
                        .forEach(i -> names.put(runs.get(i), runs.size() == 1 ? callee : callee + "#" + (i + 1))));
        return names;
    }

    private boolean runsAutomaton(ModuleIndex module, Construct part) {
        return part instanceof Stmt.Parallel parallel
                ? parallel.branches().stream().anyMatch(branch -> runsAutomaton(module, branch))
                : part instanceof Stmt.Run && leadsToAutomaton(module, part);
    }

    private static List<Stmt.Run> runs(Construct part) {
        return part.all().stream()
                .filter(Stmt.Run.class::isInstance)
                .map(Stmt.Run.class::cast)
                .toList();
    }
}
