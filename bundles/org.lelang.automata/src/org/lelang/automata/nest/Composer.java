package org.lelang.automata.nest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Point;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Face;
import org.lelang.automata.scene.Nest;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Picture;
import org.lelang.automata.scene.Scene;
import org.lelang.automata.scene.Tile;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.Stmt;

/**
 * Makes one picture of a module and what it runs. Each automaton is laid out after the pictures that its states hold.
 * One with no expanded state looks as it does in its own editor.
 */
public final class Composer {
    /** Instances can double at each depth, so nothing more is opened once this many states and tiles are drawn. */
    public static final int MOST_PARTS = 3000;

    private final Hierarchy hierarchy;
    private final Expansion expansion;
    private final Map<ModuleIndex, Scene> plain = new HashMap<>();
    private final Set<ModuleIndex> around = new HashSet<>();
    private int parts;
    private boolean cut;

    public Composer(Hierarchy hierarchy, Expansion expansion) {
        this.hierarchy = hierarchy;
        this.expansion = expansion;
    }

    /** The picture of a module that has no syntax error. */
    public Picture picture(ModuleIndex module) {
        return DeepStack.call(() -> module(module, List.of()));
    }

    /** The same, for an automaton whose scene with no state expanded is at hand. */
    public Picture picture(ModuleIndex module, Scene collapsed) {
        plain.put(module, collapsed);
        return picture(module);
    }

    /** Whether some instance was left out for want of room. */
    public boolean isCut() {
        return cut;
    }

    private Picture module(ModuleIndex module, List<String> path) {
        around.add(module);
        Inside inside = new Inside(module, new Nest(module.file().parsed(), path));
        Picture picture = module.isAutomaton() ? inside.automaton() : inside.statement(hierarchy.body(module));
        around.remove(module);
        return picture;
    }

    /** Draws one instance. */
    private final class Inside {
        private final ModuleIndex module;
        private final Nest nest;
        private final Map<Stmt.Run, String> instances;

        Inside(ModuleIndex module, Nest nest) {
            this.module = module;
            this.nest = nest;
            instances = hierarchy.instances(module);
        }

        Picture automaton() {
            Scene collapsed = plain.computeIfAbsent(
                    module, first -> Layouter.layOut(Chart.of(module.file().parsed(), module.model())));
            Chart chart = collapsed.chart();
            parts += chart.elements().size();
            Map<Integer, Stmt.Run> runs = new HashMap<>();
            ((StateMachine) hierarchy.body(module)).states().forEach(state -> state.run()
                    .ifPresent(run -> runs.put(state.location().offset(), run)));
            Map<String, Picture> contents = new LinkedHashMap<>();
            for (ChartState state : chart.states()) {
                Stmt.Run run = runs.get(state.location().offset());
                if (run != null && expansion.isOpen(nest.key(state.key()))) {
                    contents.put(state.key(), callee(run));
                }
            }
            Scene scene = contents.isEmpty()
                    ? collapsed
                    : Layouter.expanded(
                            chart,
                            contents.keySet().stream()
                                    .collect(Collectors.toMap(
                                            key -> key, key -> Objects.requireNonNull(contents.get(key))
                                                    .bounds())));
            List<Picture> all = new ArrayList<>(List.of(Picture.of(new Tile.Graph(nest, scene, Point.ORIGIN))));
            contents.forEach((key, content) -> scene.node(key)
                    .flatMap(Node::inside)
                    .ifPresent(room -> all.add(content.at(new Point(room.x(), room.y())))));
            return Picture.joined(all);
        }

        Picture statement(Construct statement) {
            if (statement instanceof Stmt.Run run) {
                return run(run);
            }
            if (statement instanceof Stmt.Parallel parallel
                    && parallel.branches().size() > 1) {
                return parallel(parallel);
            }
            List<Picture> stack = new ArrayList<>();
            int at = statement.location().offset();
            for (Construct core : cores(statement)) {
                stack.add(text(at, core.location().offset()));
                stack.add(Collage.inset(statement(core)));
                at = core.location().end();
            }
            stack.add(text(at, statement.location().end()));
            return Collage.stack(stack);
        }

        /** The outermost runs and parallels within a statement that lead to an automaton, in the order of the text. */
        private List<Construct> cores(Construct statement) {
            return statement.parts().stream()
                    .<Construct>flatMap(part -> part instanceof Stmt.Run || part instanceof Stmt.Parallel
                            ? Stream.of(part).filter(core -> hierarchy.leadsToAutomaton(module, core))
                            : cores(part).stream())
                    .sorted(Comparator.comparingInt(core -> core.location().offset()))
                    .toList();
        }

        /** Copies share one text, and have the words around it above and below them. */
        private Picture parallel(Stmt.Parallel parallel) {
            List<Stmt> branches = parallel.branches();
            Location first = branches.get(0).location();
            boolean copies = first.equals(branches.get(1).location());
            if (copies && !hierarchy.leadsToAutomaton(module, parallel)) {
                return text(parallel.location().offset(), parallel.location().end());
            }
            List<Picture> regions = new ArrayList<>();
            for (int i = 0; i < branches.size() && (regions.isEmpty() || hasRoom()); i++) {
                regions.add(statement(branches.get(i)));
            }
            if (regions.size() < branches.size()) {
                regions.add(
                        note("and " + (branches.size() - regions.size()) + " more", Optional.of(parallel.location())));
            }
            Picture row = Collage.regions(regions);
            return copies
                    ? Collage.stack(List.of(
                            text(parallel.location().offset(), first.offset()),
                            Collage.inset(row),
                            text(first.end(), parallel.location().end())))
                    : row;
        }

        private Picture run(Stmt.Run run) {
            Optional<Location> declaration = hierarchy
                    .callee(module, run.callee().name())
                    .flatMap(FoundModule::source)
                    .flatMap(ModuleIndex::symbol)
                    .map(symbol -> symbol.declaration().location());
            Location place = run.location();
            return Collage.stack(List.of(
                    Collage.legend(name(run), Face.NAME, declaration.or(() -> Optional.of(place))),
                    place.length() > ("run " + run.callee().name()).length()
                            ? text(place.offset(), place.end())
                            : Picture.NONE,
                    Collage.inset(callee(run))));
        }

        private Picture callee(Stmt.Run run) {
            String name = run.callee().name();
            Optional<FoundModule> found = hierarchy.callee(module, name);
            ModuleIndex callee = found.flatMap(FoundModule::source).orElse(null);
            Optional<Location> here = Optional.of(run.location());
            if (callee == null) {
                return note(
                        name + (found.isPresent() ? " is here only in its compiled form." : " cannot be found."), here);
            }
            List<Diagnostic> errors = callee.file().parsed().errors();
            if (!errors.isEmpty()) {
                Location error = errors.get(0).location();
                return note(
                        FileNames.name(error.file()) + " has a syntax error at line " + error.line() + ".",
                        Optional.of(error));
            }
            if (around.contains(callee)) {
                return note(name + " runs itself.", here);
            }
            return hasRoom()
                    ? module(
                            callee,
                            Stream.concat(nest.path().stream(), Stream.of(name(run)))
                                    .toList())
                    : note(
                            "The picture has no room for " + name + ".",
                            Optional.of(callee.first().location()));
        }

        private String name(Stmt.Run run) {
            return Objects.requireNonNull(instances.get(run));
        }

        private boolean hasRoom() {
            cut |= parts >= MOST_PARTS;
            return !cut;
        }

        private Picture note(String text, Optional<Location> place) {
            parts++;
            return Collage.legend(text, Face.LABEL, place);
        }

        private Picture text(int from, int to) {
            Picture text = Collage.text(nest, from, Math.max(from, to));
            parts += text.tiles().size();
            return text;
        }
    }
}
