package org.lelang.ui.diagram.document;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lelang.automata.draw.Lighting;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.scene.Nest;
import org.lelang.automata.scene.Tile;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.ui.live.Highlights;

/** Where a simulation is in each instance of a module's picture, at one instant. Only what is painted is worked out. */
final class InstanceLights implements Lighting {
    private final Path file;
    private final String module;
    private final Map<Nest, ChartMarks> marks = new HashMap<>();
    private final Map<Nest, List<Location>> resting = new HashMap<>();

    InstanceLights(Path file, String module) {
        this.file = file;
        this.module = module;
    }

    @Override
    public Set<Mark> marks(Tile.Graph graph, String key) {
        return marks.computeIfAbsent(graph.nest(), nest -> {
                    ChartMarks found = new ChartMarks();
                    found.addHighlights(graph.scene().chart(), kind -> ranges(nest, kind));
                    return found;
                })
                .marks(key);
    }

    @Override
    public List<Location> resting(Nest nest) {
        return resting.computeIfAbsent(nest, first -> ranges(nest, Highlights.Kind.RESTING).stream()
                .map(range -> nest.file().source().locate(range.offset(), range.length()))
                .toList());
    }

    /** Coverage is of a module's text, whatever the instance. */
    private List<Highlights.Range> ranges(Nest nest, Highlights.Kind kind) {
        SourceText source = nest.file().source();
        return kind == Highlights.Kind.UNCOVERED
                ? Highlights.get().in(source.file(), kind, source.text())
                : Highlights.get().below(file, module, nest.path(), kind, source.text());
    }
}
