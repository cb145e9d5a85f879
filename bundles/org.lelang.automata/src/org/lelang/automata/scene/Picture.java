package org.lelang.automata.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.automata.chart.Point;

/**
 * A module with what runs inside it. The tiles are in the order of painting: an automaton comes before what its states
 * hold.
 */
public record Picture(List<Tile> tiles, Box bounds) {
    public static final Picture NONE = new Picture(List.of(), new Box(0, 0, 0, 0));

    public Picture {
        tiles = List.copyOf(tiles);
    }

    public static Picture of(Tile tile) {
        return new Picture(List.of(tile), tile.box());
    }

    /** The same, with its top left corner at a point. */
    public Picture at(Point corner) {
        Point by = corner.minus(new Point(bounds.x(), bounds.y()));
        return new Picture(tiles.stream().map(tile -> tile.moved(by)).toList(), bounds.moved(by));
    }

    /** Several pictures where they are, each painted over those before it. */
    public static Picture joined(List<Picture> parts) {
        List<Picture> some =
                parts.stream().filter(part -> !part.tiles.isEmpty()).toList();
        return new Picture(
                some.stream().flatMap(part -> part.tiles.stream()).toList(),
                some.stream().map(Picture::bounds).reduce(Box::union).orElse(NONE.bounds));
    }

    public Stream<Tile.Graph> graphs() {
        return tiles.stream().filter(Tile.Graph.class::isInstance).map(Tile.Graph.class::cast);
    }

    /** The automaton of the picture's own module, if that is one. Its origin is the picture's. */
    public Optional<Tile.Graph> top() {
        return graphs().findFirst().filter(graph -> graph.nest().path().isEmpty());
    }

    /** Whether it shows more than one automaton of its own. */
    public boolean isNested() {
        return tiles.size() > (top().isPresent() ? 1 : 0);
    }

    /** The {@link Nest#key} of the state whose {@link Node#toggle} is at a point. */
    public Optional<String> toggleAt(Point point) {
        return graphs().flatMap(graph -> graph.scene().nodes().stream()
                        .filter(node -> node.toggle()
                                .filter(toggle -> toggle.plus(graph.origin()).distance(point) <= Node.TOGGLE_RADIUS + 2)
                                .isPresent())
                        .map(node -> graph.nest().key(node.state().key())))
                .reduce((outer, inner) -> inner);
    }
}
