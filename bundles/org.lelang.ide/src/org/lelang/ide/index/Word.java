package org.lelang.ide.index;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Location;
import org.lelang.syntax.parse.Token;

/** A token that is no comment, with what the parse made of it. It does not change once its index is made. */
public final class Word {
    int depth;

    @Nullable
    Word block;

    @Nullable
    Symbol symbol;

    private final Token token;
    private final int number;
    private final ModuleIndex module;
    private final Role role;
    private final @Nullable EObject element;
    private final @Nullable Keyword keyword;
    private @Nullable Word partner;

    Word(Token token, int number, ModuleIndex module, Role role, @Nullable EObject element, @Nullable Keyword keyword) {
        this.token = token;
        this.number = number;
        this.module = module;
        this.role = role;
        this.element = element;
        this.keyword = keyword;
    }

    void pairWith(Word close) {
        partner = close;
        close.partner = this;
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

    /** The innermost element of the model that holds it; none if a repair left it out. */
    public Optional<EObject> element() {
        return Optional.ofNullable(element);
    }

    /** The place of the grammar that it matches, if it is a keyword or a sign. */
    public Optional<Keyword> keyword() {
        return Optional.ofNullable(keyword);
    }

    /** It, or else the nearest word before it that no repair left out. */
    public Optional<Word> lastParsed() {
        Word word = this;
        while (word.element == null && word.number > 0) {
            word = word.previous();
        }
        return Optional.of(word).filter(found -> found.element != null);
    }

    public boolean isInHeader() {
        return module.isInHeader(this);
    }

    /** Whether it lies in a module's body that is an automaton. */
    public boolean isInAutomaton() {
        return module.isAutomaton() && !module.isInHeader(this);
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
        return element().flatMap(module::runAround);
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
