package org.lelang.ide.change;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lelang.ide.index.SourceIndex;

/** What a rename or a quick fix does to the files. The edits come first, then the new files, then the moves. */
public final class Changes {
    /** The edits of one file, and the text that they are for. */
    public record FileEdits(String before, List<Edit> edits) {
        public String after() {
            return Edit.apply(before, edits);
        }
    }

    private final Map<Path, FileEdits> edited = new LinkedHashMap<>();
    private final Map<Path, String> created = new LinkedHashMap<>();
    private final Map<Path, Path> moved = new LinkedHashMap<>();

    public Changes edit(SourceIndex file, Edit edit) {
        return edit(file, List.of(edit));
    }

    public Changes edit(SourceIndex file, List<Edit> edits) {
        return edit(file.path(), file.text(), edits);
    }

    public Changes edit(Path file, String before, List<Edit> edits) {
        if (!edits.isEmpty()) {
            edited.computeIfAbsent(file, first -> new FileEdits(before, new ArrayList<>()))
                    .edits()
                    .addAll(edits);
        }
        return this;
    }

    public Changes create(Path file, String text) {
        created.put(file, text);
        return this;
    }

    /** Gives a file another name in its folder, or another folder. */
    public void move(Path file, Path to) {
        moved.put(file, to);
    }

    public Map<Path, FileEdits> edited() {
        return Collections.unmodifiableMap(edited);
    }

    public Map<Path, String> created() {
        return Collections.unmodifiableMap(created);
    }

    public Map<Path, Path> moved() {
        return Collections.unmodifiableMap(moved);
    }
}
