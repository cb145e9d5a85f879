package org.lelang.ide.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.names.NameKind;

/** A module, a signal or a state of one index, compared by identity. */
public final class Symbol {

    final List<Word> uses = new ArrayList<>(2);

    /** The brace that opens a local's block. */
    @Nullable
    Word block;

    private final NameKind kind;
    private final Word declaration;

    Symbol(NameKind kind, Word declaration) {
        this.kind = kind;
        this.declaration = declaration;
    }

    public NameKind kind() {
        return kind;
    }

    public String name() {
        return declaration.text();
    }

    /** For a signal of an implicit interface, the use that brings it about. */
    public Word declaration() {
        return declaration;
    }

    public ModuleIndex module() {
        return declaration.module();
    }

    /** The words of its own module that use it. */
    public List<Word> uses() {
        return Collections.unmodifiableList(uses);
    }

    /** The declaration and the uses. */
    public List<Word> words() {
        return Stream.concat(Stream.of(declaration), uses.stream()).distinct().toList();
    }

    /** Whether an offset of its module lies in its scope. A block that is never closed lasts to the module's end. */
    public boolean reaches(int offset) {
        Word open = block;
        if (open == null) {
            return kind != NameKind.LOCAL;
        }
        return offset >= open.end()
                && open.partner().map(close -> offset <= close.offset()).orElse(true);
    }

    /** Whether some place lies in the scopes of both. */
    public boolean overlaps(Symbol other) {
        return reaches(other.scopeStart()) || other.reaches(scopeStart());
    }

    private int scopeStart() {
        return block == null ? declaration.offset() : block.end();
    }
}
