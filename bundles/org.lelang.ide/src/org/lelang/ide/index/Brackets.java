package org.lelang.ide.index;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The brackets that are open during a scan, with the locals that they bring into scope. */
final class Brackets {
    private record Frame(Word open, List<Symbol> locals, int outerPresents) {}

    /** How many "present"s of the current statement could still take an "else". */
    int presents;

    private final Deque<Word> groups = new ArrayDeque<>();
    private final Deque<Frame> blocks = new ArrayDeque<>();
    private final Map<String, Deque<Symbol>> visible = new HashMap<>();

    int depth() {
        return blocks.size();
    }

    @Nullable
    Word innermostBlock() {
        return blocks.isEmpty() ? null : blocks.element().open;
    }

    boolean inGroup() {
        return !groups.isEmpty();
    }

    @Nullable
    Symbol local(String name) {
        Deque<Symbol> shadowing = visible.get(name);
        return shadowing == null ? null : shadowing.peek();
    }

    void openGroup(Word open) {
        open.role = Role.GROUP;
        groups.push(open);
    }

    /** Whether the bracket closes a group. */
    boolean closeGroup(Word close) {
        if (groups.isEmpty() || close.is("}") != groups.element().is("{")) {
            return false;
        }
        match(groups.pop(), close);
        return true;
    }

    /** Ends a test that was left open. A brace in it was a block after all, as in {@code present { emit S }}. */
    void abandonGroups() {
        while (!groups.isEmpty()) {
            Word open = groups.removeLast();
            if (open.is("{")) {
                openBlock(open, List.of());
            }
        }
    }

    void openBlock(Word open, List<Symbol> locals) {
        open.role = Role.BLOCK;
        blocks.push(new Frame(open, locals, presents));
        presents = 0;
        for (Symbol local : locals) {
            local.block = open;
            visible.computeIfAbsent(local.name(), name -> new ArrayDeque<>(2)).push(local);
        }
    }

    void closeBlock(Word close) {
        abandonGroups();
        Frame frame = blocks.poll();
        if (frame != null) {
            match(frame.open, close);
            presents = frame.outerPresents;
            frame.locals.forEach(
                    local -> Objects.requireNonNull(visible.get(local.name())).pop());
        }
    }

    static void match(Word open, Word close) {
        open.partner = close;
        close.partner = open;
        close.role = open.role;
    }
}
