package org.lelang.automata.scene;

import java.util.Optional;
import java.util.function.Function;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.ide.index.Comments;
import org.lelang.ide.index.SourceIndex;

/**
 * What the mouse points at in a {@link Picture}.
 *
 * @param place its text
 * @param graph its automaton, if it is a state or a transition; else the key is empty
 */
public record Pointed(Location place, Optional<Tile.Graph> graph, String key) {
    /** The innermost thing at a point. The tolerance is how near to a curve counts as on it. */
    public static Optional<Pointed> in(Picture picture, Point point, double tolerance) {
        Optional<Pointed> found = Optional.empty();
        for (int i = picture.tiles().size() - 1; i >= 0 && found.isEmpty(); i--) {
            Tile tile = picture.tiles().get(i);
            if (!tile.box().contains(point)) {
                continue;
            }
            if (tile instanceof Tile.Graph graph) {
                found = graph.elementAt(point, tolerance)
                        .map(element -> new Pointed(element.location(), Optional.of(graph), element.key()));
            } else if (tile instanceof Tile.Excerpt line) {
                found = Optional.of(new Pointed(line.place(), Optional.empty(), ""));
            } else if (tile instanceof Tile.Legend legend) {
                found = legend.place().map(place -> new Pointed(place, Optional.empty(), ""));
            }
        }
        return found;
    }

    /** Whether it is a state or a transition of the picture's own automaton. */
    public boolean isOwn() {
        return graph.filter(found -> found.nest().path().isEmpty()).isPresent();
    }

    /** Its comment, after its whole label if the picture cuts that short. Takes what indexes a text. */
    public String tip(Function<SourceText, SourceIndex> index) {
        if (graph.isEmpty()) {
            return "";
        }
        Scene scene = graph.get().scene();
        Element element = scene.chart().element(key).orElseThrow();
        Caption caption = scene.node(key)
                .map(Node::caption)
                .orElseGet(() -> scene.edge(key).orElseThrow().caption());
        boolean mayHaveComment = !scene.chart().file().comments().isEmpty()
                && (!(element instanceof ChartState state) || state.isDeclared());
        String comment = mayHaveComment
                ? Comments.on(index.apply(scene.chart().file().source())
                        .wordsIn(place.offset(), place.end())
                        .get(0))
                : "";
        return ((caption.isCut() ? element.label() + "\n" : "") + comment).strip();
    }
}
