package org.lelang.automata.nest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.layout.Draughtsman;
import org.lelang.automata.layout.Drawing;
import org.lelang.automata.scene.Nest;
import org.lelang.automata.scene.Picture;
import org.lelang.automata.scene.Scene;
import org.lelang.automata.scene.Tile;
import org.lelang.base.SourceText;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.parse.ParsedFile;

/** Follows one module of a file, with what is expanded in it, through the file's changes. Any thread may call it. */
public final class Illustrator {
    private final Draughtsman draughtsman;
    private final Function<SourceText, Snapshot> files;
    private final Map<String, Expansion> expansions = new HashMap<>();
    private Picture picture = Picture.NONE;
    private List<String> modules = List.of();
    private String chosen = "";

    /** Takes the files as they are, given the text of this one. */
    public Illustrator(Function<SourceText, Snapshot> files) {
        this.files = files;
        draughtsman = new Draughtsman(source -> files.apply(source).parse(source));
    }

    /** Turns to another module of the file, from the next drawing on. */
    public synchronized void choose(String module) {
        chosen = module;
        draughtsman.choose(module);
    }

    /** Changes what is expanded in the module shown, from the next drawing on. */
    public synchronized void expand(UnaryOperator<Expansion> change) {
        expansions.put(chosen, change.apply(expansion()));
    }

    /** As {@link Draughtsman#steady}. */
    public Change steady(Scene before, Change gesture) {
        return draughtsman.steady(before, gesture);
    }

    public synchronized Illustration draw(SourceText source) {
        return complete(draughtsman.draw(source));
    }

    public synchronized Illustration draw(Chart chart) {
        chosen = chart.module().getName();
        return complete(draughtsman.draw(chart));
    }

    /** The picture of a text that has been drawn, with the other files as they are now. */
    public synchronized Illustration complete(Drawing drawing) {
        if (drawing.error().isPresent()) {
            return result(drawing, Optional.empty());
        }
        Optional<Scene> scene = drawing.scene();
        Optional<ParsedFile> plain = scene.map(found -> found.chart().file())
                .filter(file ->
                        file.model().getModules().size() == drawing.automata().size());
        // Automata alone, with nothing expanded, need no other file and no index, which takes time for a large one.
        if (plain.isPresent()) {
            chosen = scene.get().chart().module().getName();
            modules = drawing.automata();
            if (expansion().equals(Expansion.NONE)) {
                picture = Picture.of(new Tile.Graph(new Nest(plain.get(), List.of()), scene.get(), Point.ORIGIN));
                return result(drawing, plain);
            }
        }
        Snapshot snapshot = files.apply(drawing.source());
        SourceIndex file = snapshot.index(drawing.source().file()).orElseThrow();
        Hierarchy hierarchy = new Hierarchy(snapshot);
        Optional<ModuleIndex> shown = pick(file, hierarchy, scene);
        Composer composer = new Composer(hierarchy, expansion());
        if (shown.filter(ModuleIndex::isAutomaton).isEmpty()) {
            picture = shown.map(composer::picture).orElse(Picture.NONE);
            return result(drawing, shown.map(any -> file.parsed()));
        }
        draughtsman.choose(chosen);
        Drawing own = scene.filter(found -> found.chart().module().getName().equals(chosen))
                        .isPresent()
                ? drawing
                : draughtsman.draw(drawing.source());
        picture = composer.picture(shown.get(), own.scene().orElseThrow());
        return result(own, Optional.of(file.parsed()));
    }

    /** The module that was shown, or the one at its place while it is being renamed; else the likeliest. */
    private Optional<ModuleIndex> pick(SourceIndex file, Hierarchy hierarchy, Optional<Scene> scene) {
        List<ModuleIndex> drawable = file.parsed().errors().isEmpty()
                ? file.modules().stream()
                        .filter(module ->
                                module.name().equals(chosen) && !module.runs().isEmpty()
                                        || hierarchy.leadsToAutomaton(module))
                        .toList()
                : List.of();
        Optional<ModuleIndex> shown = file.module(chosen)
                .filter(drawable::contains)
                .or(() -> Optional.of(modules.indexOf(chosen))
                        .filter(place -> place >= 0 && modules.size() == drawable.size())
                        .map(drawable::get))
                .or(() -> file.mainModule()
                        .filter(drawable::contains)
                        .filter(main -> scene.isEmpty() || hierarchy.isComposition(main)))
                .or(() -> drawable.stream()
                        .filter(module -> scene.filter(found ->
                                        found.chart().module().getName().equals(module.name()))
                                .isPresent())
                        .findFirst())
                .or(() -> drawable.stream().findFirst());
        modules = drawable.stream().map(ModuleIndex::name).toList();
        chosen = shown.map(ModuleIndex::name).orElse("");
        return shown;
    }

    private Illustration result(Drawing drawing, Optional<ParsedFile> file) {
        Drawing own = picture.top().isPresent()
                ? drawing
                : new Drawing(
                        drawing.source(), Optional.empty(), drawing.error(), drawing.automata(), drawing.isBlank());
        return new Illustration(own, picture, chosen, modules, file);
    }

    private Expansion expansion() {
        return expansions.getOrDefault(chosen, Expansion.NONE);
    }
}
