package org.lelang.backends.plan;

import java.util.OptionalInt;

/**
 * Logic that is idle unless a condition holds: that a token is true, or that some register of a group is set. Regions
 * form a tree, in which each condition implies its parent's. That of the root always holds.
 */
public final class Region {
    private static final int NO_TOKEN = -1;

    private final Region parent;
    /** An ancestor, chosen so that any other is reached in logarithmic time (Myers, 1983). */
    private final Region jump;

    private final int depth;
    private final int token;
    private final String label;

    /** The group's range in {@link Control#registers}. */
    int from = Integer.MAX_VALUE;

    int to;
    /** The operations that skipping it saves. */
    long weight;
    /** The nearest region, from this one up, whose condition the generated code tests. */
    Region guarded = this;

    Region() {
        parent = this;
        jump = this;
        depth = 0;
        token = NO_TOKEN;
        label = "";
    }

    Region(Region parent, int token) {
        this(parent, token, "");
    }

    /** A group of registers, with the name of the module that holds them if it holds no others. */
    Region(Region parent, String label) {
        this(parent, NO_TOKEN, label);
    }

    private Region(Region parent, int token, String label) {
        this.parent = parent;
        this.token = token;
        this.label = label;
        depth = parent.depth + 1;
        boolean even = parent.depth - parent.jump.depth == parent.jump.depth - parent.jump.jump.depth;
        jump = even ? parent.jump.jump : parent;
    }

    public boolean isRoot() {
        return depth == 0;
    }

    /** The root is its own. */
    Region parent() {
        return parent;
    }

    /** The nearest tested region above this one. */
    public Region outer() {
        return parent.guarded;
    }

    /** The literal that is its condition; none for a group. */
    public OptionalInt token() {
        return token == NO_TOKEN ? OptionalInt.empty() : OptionalInt.of(token);
    }

    public String label() {
        return label;
    }

    /** Whether the other is this region, or lies in it. */
    public boolean holds(Region other) {
        return other.ancestorAt(depth) == this;
    }

    /** The innermost tested region that holds both. */
    public Region meet(Region other) {
        return commonAncestor(other).guarded;
    }

    Region commonAncestor(Region other) {
        Region a = ancestorAt(other.depth);
        Region b = other.ancestorAt(depth);
        while (a != b) {
            boolean far = a.jump != b.jump;
            a = far ? a.jump : a.parent;
            b = far ? b.jump : b.parent;
        }
        return a;
    }

    private Region ancestorAt(int wanted) {
        Region region = this;
        while (region.depth > wanted) {
            region = region.jump.depth >= wanted ? region.jump : region.parent;
        }
        return region;
    }
}
