package org.lelang.ide.workspace;

import java.nio.file.Path;
import java.util.List;

/** How a front has arranged its files. Any thread may ask. */
public interface Projects {
    /** No library, and no file but those beside the one at hand. */
    Projects NONE = with(List.of());

    /** These libraries for every file, and no project. */
    static Projects with(List<Path> libraries) {
        return new Projects() {
            @Override
            public List<Path> libraries(Path file) {
                return libraries;
            }

            @Override
            public List<Path> sources(Path file) {
                return List.of();
            }
        };
    }

    /** The library folders in which a file's callees are looked for. */
    List<Path> libraries(Path file);

    /** The sources of a file's own project. */
    List<Path> sources(Path file);

    /** The sources that could run a module of a file. */
    default List<Path> possibleCallers(Path file) {
        return sources(file);
    }
}
