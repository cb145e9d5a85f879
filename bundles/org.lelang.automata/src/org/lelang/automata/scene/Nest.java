package org.lelang.automata.scene;

import java.util.List;
import org.lelang.syntax.parse.ParsedFile;

/**
 * One instance of a module in a {@link Picture}.
 *
 * @param path the instances that lead to it from the picture's own module, named as the simulator names them
 */
public record Nest(ParsedFile file, List<String> path) {
    public Nest {
        path = List.copyOf(path);
    }

    /** Tells one of its states from those of every other instance. */
    public String key(String state) {
        return String.join("/", path) + ":" + state;
    }
}
