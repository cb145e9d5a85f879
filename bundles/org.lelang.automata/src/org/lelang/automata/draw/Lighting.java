package org.lelang.automata.draw;

import java.util.List;
import java.util.Set;
import org.lelang.automata.scene.Nest;
import org.lelang.automata.scene.Tile;
import org.lelang.base.Location;

/** What a simulation shows in each instance of a picture. */
public interface Lighting {
    Lighting NONE = new Lighting() {
        @Override
        public Set<Mark> marks(Tile.Graph graph, String key) {
            return Set.of();
        }

        @Override
        public List<Location> resting(Nest nest) {
            return List.of();
        }
    };

    /** Of a state or a transition. */
    Set<Mark> marks(Tile.Graph graph, String key);

    /** The statements at which control rests. */
    List<Location> resting(Nest nest);
}
