package org.lelang.automata.scene;

import java.util.Optional;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.base.Location;

/** One part of a {@link Picture}. */
public sealed interface Tile {
    Box box();

    Tile moved(Point by);

    /** An automaton, whose scene has its origin at a point of the picture. */
    record Graph(Nest nest, Scene scene, Point origin) implements Tile {
        @Override
        public Box box() {
            return scene.bounds().moved(origin);
        }

        @Override
        public Graph moved(Point by) {
            return new Graph(nest, scene, origin.plus(by));
        }

        /** The transition or the state at a point of the picture. */
        public Optional<Element> elementAt(Point point, double tolerance) {
            Point inScene = point.minus(origin);
            return scene.nodeAt(inScene).<Element>map(Node::state).or(() -> scene.edges().stream()
                    .filter(edge -> edge.shows(Box.around(inScene, 0, 0)) && edge.isAt(inScene, tolerance))
                    .findFirst()
                    .map(Edge::transition));
        }
    }

    /** One line of a module's text, as it stands at that place, with spaces for tabs. */
    record Excerpt(Nest nest, Location place, String text, Box box) implements Tile {
        @Override
        public Excerpt moved(Point by) {
            return new Excerpt(nest, place, text, box.moved(by));
        }
    }

    /**
     * Words that are not in the text: the name of an instance, or why something is not shown.
     *
     * @param place where to go for more, if there is a source
     */
    record Legend(String text, Face face, Optional<Location> place, Box box) implements Tile {
        @Override
        public Legend moved(Point by) {
            return new Legend(text, face, place, box.moved(by));
        }
    }

    /** The line between two regions, from one corner of a box with no area to the other. */
    record Divider(Box box) implements Tile {
        @Override
        public Divider moved(Point by) {
            return new Divider(box.moved(by));
        }
    }
}
