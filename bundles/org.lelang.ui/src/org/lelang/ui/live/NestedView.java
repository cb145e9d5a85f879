package org.lelang.ui.live;

/** An editor that can show, in one picture, the modules that its own runs. */
public interface NestedView {
    /** Whether it does so now. A simulation then has no need to open other files to show where control is. */
    boolean showsCallees();
}
