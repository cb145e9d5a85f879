package org.lelang.ui.editor;

import org.lelang.base.Location;

/** What an editor adapts to if it draws part of a source, and has no text editor in it. */
public interface SourcePicture {
    /** Scrolls to a place. Returns false if that is not in the picture. */
    boolean reveal(Location place);
}
