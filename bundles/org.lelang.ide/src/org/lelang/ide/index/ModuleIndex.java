package org.lelang.ide.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.names.NameKind;

/** One module of a text: the words from its "module" up to the next one's, and what they declare. */
public final class ModuleIndex {
    final Map<String, Symbol> interfaceSignals = new LinkedHashMap<>();
    final Map<String, Symbol> states = new LinkedHashMap<>();
    final List<Symbol> locals = new ArrayList<>();
    final List<RunSite> runs = new ArrayList<>();
    final Map<String, String> folders = new LinkedHashMap<>();
    boolean declaresInterface;
    int end;

    @Nullable
    Symbol symbol;

    private final SourceIndex file;
    private final int start;

    ModuleIndex(SourceIndex file, int start) {
        this.file = file;
        this.start = start;
    }

    public SourceIndex file() {
        return file;
    }

    /** Never empty. */
    public List<Word> words() {
        return file.words().subList(start, end);
    }

    public Word first() {
        return file.words().get(start);
    }

    public Word last() {
        return file.words().get(end - 1);
    }

    /** Absent while its name is not written. */
    public Optional<Symbol> symbol() {
        return Optional.ofNullable(symbol);
    }

    public String name() {
        return symbol == null ? "" : symbol.name();
    }

    /** The first word after the header. */
    public Optional<Word> bodyStart() {
        return words().stream().filter(word -> word.zone() != Zone.HEADER).findFirst();
    }

    public boolean isAutomaton() {
        return last().zone().isAutomaton();
    }

    /** Whether its labels give its signals. */
    public boolean isImplicit() {
        return isAutomaton() && !declaresInterface;
    }

    public ModuleInterface signals() {
        return new ModuleInterface(name(), names(NameKind.INPUT), names(NameKind.OUTPUT));
    }

    public Optional<Symbol> interfaceSignal(String name) {
        return Optional.ofNullable(interfaceSignals.get(name));
    }

    /** The interface, then the locals, each in the order of the text. */
    public List<Symbol> allSignals() {
        return Stream.concat(interfaceSignals.values().stream(), locals.stream())
                .toList();
    }

    /** The signals that a name at this offset can stand for. */
    public Collection<Symbol> signalsAt(int offset) {
        Map<String, Symbol> visible = new LinkedHashMap<>(interfaceSignals);
        locals.stream().filter(local -> local.reaches(offset)).forEach(local -> visible.put(local.name(), local));
        return visible.values();
    }

    public Optional<Symbol> signalAt(String name, int offset) {
        return locals.stream()
                .filter(local -> local.name().equals(name) && local.reaches(offset))
                .reduce((outer, inner) -> inner)
                .or(() -> interfaceSignal(name));
    }

    public Map<String, Symbol> states() {
        return Collections.unmodifiableMap(states);
    }

    public List<RunSite> runs() {
        return Collections.unmodifiableList(runs);
    }

    /** The folder that "Run:" gives for each module that it names. */
    public Map<String, String> folders() {
        return Collections.unmodifiableMap(folders);
    }

    /** Resolves the names that are no locals, which may be declared after their use. */
    void resolve() {
        if (isImplicit()) {
            words().stream()
                    .filter(word -> word.role == Role.EMIT || word.role == Role.TEST)
                    .forEach(word -> declare(word, word.role == Role.EMIT ? NameKind.OUTPUT : NameKind.INPUT));
        }
        for (Word word : words()) {
            if (word.role.usesSignal() || word.role.namesState()) {
                if (word.symbol == null) {
                    word.symbol = (word.role.namesState() ? states : interfaceSignals).get(word.text());
                }
                word.symbol().ifPresent(used -> used.uses.add(word));
            }
        }
    }

    /** Of two declarations the first counts, but that an output replaces an input. */
    Symbol declare(Word name, NameKind kind) {
        Symbol declared = new Symbol(kind, name);
        Symbol earlier = interfaceSignals.get(name.text());
        if (earlier == null || earlier.kind() == NameKind.INPUT && kind == NameKind.OUTPUT) {
            interfaceSignals.put(name.text(), declared);
        }
        return declared;
    }

    private List<String> names(NameKind kind) {
        return interfaceSignals.values().stream()
                .filter(signal -> signal.kind() == kind)
                .map(Symbol::name)
                .toList();
    }
}
