package org.lelang.ui.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.lelang.base.FileNames;

/** The ranges of each source file that are highlighted now. It is used on the UI thread only. */
public final class Highlights {
    /** Why a range is highlighted. One range may be so for several reasons. */
    public enum Kind {
        /** Control rests at this statement or state when the instant shown is over. */
        RESTING,
        /** In the instant shown this statement ran, this state reacted, or this transition was taken. */
        RAN,
        /** No test ran this statement, state or transition. */
        UNCOVERED
    }

    /** The text of a statement, state or transition; or the first word of a statement that ran and holds others. */
    public record Range(int offset, int length) {}

    /** Ranges of a file, with the text that was compiled, which an editor may have changed since. */
    public record Marks(String text, List<Range> ranges) {}

    /** The ranges of every instance, of which a file's text can show only one. */
    public interface Instances {
        Instances NONE = (file, module, names, kind) -> Optional.empty();

        /** Those of the instance that the names lead to, from the one that a module's text shows. */
        Optional<Marks> below(Path file, String module, List<String> names, Kind kind);
    }

    private final List<Runnable> instanceListeners = new ArrayList<>();
    private Instances instances = Instances.NONE;
    private final Map<Kind, Map<Path, Marks>> shown = new EnumMap<>(Kind.class);
    private final List<Consumer<Path>> listeners = new ArrayList<>();

    private Highlights() {}

    /** The workbench's highlights. */
    public static Highlights get() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (display.getData(Highlights.class.getName()) instanceof Highlights existing) {
            return existing;
        }
        Highlights created = new Highlights();
        display.setData(Highlights.class.getName(), created);
        return created;
    }

    /**
     * The ranges of one kind in a file, moved to where they are in its current text. A range is left out if its start
     * lies in the part that was edited.
     */
    public List<Range> in(Path file, Kind kind, String currentText) {
        Marks marks = shown.getOrDefault(kind, Map.of()).get(FileNames.normal(file));
        return marks == null ? List.of() : moved(marks, currentText);
    }

    /** As {@link #in}, for one of the {@link Instances}. The text is that of the instance's own file. */
    public List<Range> below(Path file, String module, List<String> names, Kind kind, String currentText) {
        return instances
                .below(file, module, names, kind)
                .map(marks -> moved(marks, currentText))
                .orElse(List.of());
    }

    public void show(Instances all) {
        instances = all;
        List.copyOf(instanceListeners).forEach(Runnable::run);
    }

    /** The listener runs whenever the ranges of any instance may have changed. */
    public void addInstanceListener(Runnable listener) {
        instanceListeners.add(listener);
    }

    public void removeInstanceListener(Runnable listener) {
        instanceListeners.remove(listener);
    }

    /** Replaces all the ranges of one kind. Files are named by their absolute, normalised paths. */
    public void show(Kind kind, Map<Path, Marks> marks) {
        Map<Path, Marks> before = shown.getOrDefault(kind, Map.of());
        shown.put(kind, Map.copyOf(marks));
        Stream.concat(before.keySet().stream(), marks.keySet().stream())
                .distinct()
                .filter(file -> !Objects.equals(before.get(file), marks.get(file)))
                .forEach(file -> List.copyOf(listeners).forEach(listener -> listener.accept(file)));
    }

    /** The listener is given each file whose ranges have changed. */
    public void addListener(Consumer<Path> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Path> listener) {
        listeners.remove(listener);
    }

    private static List<Range> moved(Marks marks, String now) {
        String then = marks.text();
        if (then.equals(now)) {
            return marks.ranges();
        }
        int shorter = Math.min(then.length(), now.length());
        int head = 0;
        while (head < shorter && then.charAt(head) == now.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && then.charAt(then.length() - 1 - tail) == now.charAt(now.length() - 1 - tail)) {
            tail++;
        }
        int tailStart = then.length() - tail;
        int shift = now.length() - then.length();
        List<Range> moved = new ArrayList<>();
        for (Range range : marks.ranges()) {
            int end = range.offset() + range.length();
            if (range.offset() >= tailStart) {
                moved.add(new Range(range.offset() + shift, range.length()));
            } else if (range.offset() < head) {
                moved.add(new Range(
                        range.offset(), (end > tailStart ? end + shift : Math.min(end, head)) - range.offset()));
            }
        }
        return moved;
    }
}
