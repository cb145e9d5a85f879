package org.lelang.simulation.model;

import java.nio.file.Path;
import org.lelang.base.Location;

/** A site of an instance. */
public record InstanceSite(Scope scope, Site site) {
    public Path file() {
        return scope.module().source();
    }

    /** What to highlight in its file's text: of a statement that holds others, only the first word. */
    public Location locate(String text) {
        Location whole = site.origin().in(file());
        if (!site.isCompound()) {
            return whole;
        }
        int end = whole.offset();
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return new Location(file(), whole.offset(), end - whole.offset(), whole.line(), whole.column());
    }
}
