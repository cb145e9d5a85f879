package org.lelang.compiler.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.IntList;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.base.Words;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.link.Summary;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.netlist.Components;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;
import org.lelang.compiler.causality.Causality;
import org.lelang.compiler.causality.Verdict;
import org.lelang.syntax.parse.ParsedFile;

/** One build: load, compile what is out of date, then link and judge each module after its callees. */
final class BuildPass {
    private final Loader loader;
    private final Progress progress;
    private final List<ModuleUnit> modules = new ArrayList<>();
    private final Map<ModuleUnit, Linked> linked = new HashMap<>();
    private final Map<ModuleUnit, Diagnostic> linkErrors = new HashMap<>();
    private final Set<ModuleUnit> compiled = new HashSet<>();
    private final Set<ModuleUnit> relinked = new HashSet<>();

    BuildPass(Loader loader, Progress progress) {
        this.loader = loader;
        this.progress = progress;
    }

    Build run() {
        loader.load();
        loader.units().values().forEach(unit -> modules.addAll(unit.modules()));
        modules.forEach(this::compile);
        Components calls = new Components(callGraph());
        for (int component = 0; component < calls.count(); component++) {
            if (calls.isCyclic(component)) {
                int first = calls.members(component).min().orElseThrow();
                reportRecursion(Arrays.stream(calls.shortestCycle(first))
                        .mapToObj(modules::get)
                        .toList());
            } else {
                link(modules.get(calls.member(component, 0)));
            }
        }
        Map<Path, BuiltFile> files = new LinkedHashMap<>();
        loader.units().forEach((path, unit) -> files.put(path, result(unit)));
        return new Build(files, loader.unreadable(), loader.searched());
    }

    private void compile(ModuleUnit module) {
        if (module.isUpToDate()) {
            return;
        }
        Optional<ParsedFile> source = module.unit().parsed();
        if (source.isPresent()) {
            progress.checkCancelled();
            progress.report("Compiling " + module.name());
            module.compile(source.get());
            compiled.add(module);
        } else if (module.callees().size() == module.references().size()) {
            linkErrors.put(
                    module,
                    new Diagnostic(
                            Code.BAD_LEC,
                            Location.startOf(module.unit().file()),
                            module.name() + " was compiled for another interface of "
                                    + Words.list(module.changedCallees()) + "; compile its source again"));
        }
    }

    private Edges callGraph() {
        Map<ModuleUnit, Integer> numbers = new HashMap<>();
        modules.forEach(module -> numbers.put(module, numbers.size()));
        IntList callers = new IntList();
        IntList callees = new IntList();
        for (int caller = 0; caller < modules.size(); caller++) {
            for (ModuleUnit callee : modules.get(caller).callees().values()) {
                callers.add(caller);
                callees.add(Literal.of(Objects.requireNonNull(numbers.get(callee))));
            }
        }
        return Edges.of(modules.size(), callers, callees);
    }

    private void reportRecursion(List<ModuleUnit> ring) {
        List<Diagnostic.Note> steps = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            ModuleUnit caller = ring.get(i);
            String callee = ring.get((i + 1) % ring.size()).name();
            caller.unit().parse();
            caller.references().stream()
                    .filter(reference -> reference.name().equals(callee))
                    .forEach(reference -> steps.add(
                            new Diagnostic.Note(reference.sites().get(0), caller.name() + " runs " + callee)));
        }
        String path = ring.size() == 1
                ? ""
                : ": " + ring.stream().map(module -> module.name() + " -> ").collect(Collectors.joining())
                        + ring.get(0).name();
        linkErrors.put(
                ring.get(0),
                new Diagnostic(
                        Code.RECURSION,
                        steps.get(0).location(),
                        ring.get(0).name() + " runs itself" + path + "; use 'loop' to repeat a module",
                        steps.subList(1, steps.size())));
    }

    /** A module whose callee has an error is not judged: the callee has the message. */
    private void link(ModuleUnit module) {
        Optional<CompiledModule> equations = module.compiled();
        if (equations.isEmpty()) {
            return;
        }
        List<Linked> callees = new ArrayList<>();
        for (CompiledModule.Callee callee : equations.get().callees()) {
            Linked found = linked.get(module.callee(callee.signals().name()));
            if (found == null || !found.isLegal()) {
                return;
            }
            callees.add(found);
        }
        Optional<Linked> last = module.lastLinked().filter(old -> old.module().compiled() == equations.get());
        List<ResolvedModule> resolved = callees.stream().map(Linked::module).toList();
        Linked result = last.filter(old -> old.module().callees().equals(resolved))
                .orElseGet(() -> relink(module, equations.get(), callees, last));
        module.remember(result);
        linked.put(module, result);
    }

    private Linked relink(ModuleUnit module, CompiledModule equations, List<Linked> callees, Optional<Linked> last) {
        progress.checkCancelled();
        progress.report("Linking " + module.name());
        Path file = module.unit().file();
        Path source = module.unit().isSource() ? file : Outputs.sourceOf(file, equations.sourceName());
        ResolvedModule resolved = new ResolvedModule(
                equations, source, callees.stream().map(Linked::module).toList());
        List<Summary> summaries = callees.stream().map(Linked::summary).toList();
        Summary summary = last.map(Linked::summary)
                .filter(old -> old.restsOn(summaries))
                .orElseGet(() -> new Summary(equations, summaries));
        // A callee's harmless cycle may come alive here, where others can emit its outputs.
        boolean suspect = summary.mayBeCyclic()
                || callees.stream().anyMatch(callee -> callee.verdict().cyclic());
        Linked result = new Linked(resolved, summary, suspect ? Causality.judge(resolved, progress) : Verdict.ACYCLIC);
        relinked.add(module);
        return result;
    }

    private BuiltFile result(Unit unit) {
        List<Diagnostic> diagnostics = new ArrayList<>(unit.faults());
        List<BuiltModule> results = new ArrayList<>();
        Set<Path> needs = new LinkedHashSet<>();
        for (ModuleUnit module : unit.modules()) {
            Optional<Linked> link = Optional.ofNullable(linked.get(module));
            diagnostics.addAll(loader.diagnostics(module));
            diagnostics.addAll(module.diagnostics());
            Optional.ofNullable(linkErrors.get(module)).ifPresent(diagnostics::add);
            link.ifPresent(judged -> diagnostics.addAll(judged.verdict().errors()));
            needs.addAll(loader.needs(module));
            Map<String, Path> calleeFiles = new LinkedHashMap<>();
            module.callees()
                    .forEach((name, callee) ->
                            calleeFiles.put(name, callee.unit().file()));
            results.add(new BuiltModule(module.signals(), module.tree(), calleeFiles, link, work(module)));
        }
        diagnostics.sort(
                Comparator.comparingInt(diagnostic -> diagnostic.location().offset()));
        return new BuiltFile(unit.file(), unit.text(), unit.parsed(), unit.reusedLec(), results, diagnostics, needs);
    }

    private BuiltModule.Work work(ModuleUnit module) {
        if (compiled.contains(module)) {
            return BuiltModule.Work.COMPILED;
        }
        return relinked.contains(module) ? BuiltModule.Work.RELINKED : BuiltModule.Work.NONE;
    }
}
