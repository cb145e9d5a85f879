package org.lelang.ide.index;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Location;
import org.lelang.syntax.parse.Token;

/** A token that is no comment, with what the scan made of it. It does not change once its index is made. */
public final class Word {
    Role role = Role.NONE;
    Place after = Place.FILE;
    Zone zone = Zone.HEADER;
    int depth;
    boolean allowsElse;

    @Nullable
    Word partner;

    @Nullable
    Word block;

    @Nullable
    Symbol symbol;

    @Nullable
    RunSite run;

    private final Token token;
    private final int number;
    private final ModuleIndex module;

    Word(Token token, int number, ModuleIndex module) {
        this.token = token;
        this.number = number;
        this.module = module;
    }

    public Token token() {
        return token;
    }

    public String text() {
        return token.text();
    }

    public int offset() {
        return token.offset();
    }

    public int end() {
        return token.end();
    }

    public boolean is(String... spellings) {
        return token.is(spellings);
    }

    /** Whether it is one of these words, and is no name here. */
    public boolean isKeyword(String... spellings) {
        return role == Role.KEYWORD && token.is(spellings);
    }

    public boolean opensBlock() {
        return role == Role.BLOCK && is("{");
    }

    public boolean closesBlock() {
        return role == Role.BLOCK && is("}");
    }

    /** Its position in {@link SourceIndex#words}. */
    public int number() {
        return number;
    }

    public ModuleIndex module() {
        return module;
    }

    public Role role() {
        return role;
    }

    public Place after() {
        return after;
    }

    public Zone zone() {
        return zone;
    }

    /** How many blocks are open after it. */
    public int depth() {
        return depth;
    }

    /** The brace of the innermost block that is open after it. */
    public Optional<Word> enclosingBlock() {
        return Optional.ofNullable(block);
    }

    /** Whether nothing but a comment follows it on its line. */
    public boolean endsLine() {
        return next() == this || next().offset() > module.file().lineEndOf(offset());
    }

    /** Whether a "present" before it still lacks an "else". */
    public boolean allowsElse() {
        return allowsElse;
    }

    /** The bracket that matches this one. */
    public Optional<Word> partner() {
        return Optional.ofNullable(partner);
    }

    /** What it declares or names, if that is declared in its own module. */
    public Optional<Symbol> symbol() {
        return Optional.ofNullable(symbol);
    }

    /** The "run" whose callee or renamings it is part of. */
    public Optional<RunSite> run() {
        return Optional.ofNullable(run);
    }

    /** The word before it; for the first word, itself. */
    public Word previous() {
        return module.file().words().get(Math.max(0, number - 1));
    }

    /** The word after it; for the last word, itself. */
    public Word next() {
        List<Word> words = module.file().words();
        return words.get(Math.min(words.size() - 1, number + 1));
    }

    public Location location() {
        return module.file().source().locate(offset(), text().length());
    }
}
