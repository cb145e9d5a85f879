package org.lelang.ide.index;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.elaborate.Meaning;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.RunFolder;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.names.NameScope;

/** One module of a text: the words from its "module" up to the next one's, and what they declare. */
public final class ModuleIndex {
    private final SourceIndex file;
    private final LeModule model;
    private final Bindings bindings;
    private final int start;
    private final int bodyOffset;
    private final Map<Declaration, Symbol> symbols = new LinkedHashMap<>();
    private final Map<String, Symbol> states = new LinkedHashMap<>();
    private final Map<EObject, RunSite> runs = new LinkedHashMap<>();
    private final Supplier<ModuleInterface> signals;
    private final Supplier<Map<EObject, Meaning>> meanings;
    private int end;

    ModuleIndex(SourceIndex file, LeModule model) {
        this.file = file;
        this.model = model;
        bindings = Bindings.of(model);
        meanings = Suppliers.memoize(() -> Elaboration.meanings(file.parsed(), model, bindings));
        signals = Suppliers.memoize(() -> Elaboration.interfaceOf(file.parsed(), model));
        start = file.words().size();
        bodyOffset = file.parsed().locate(model.getBody()).offset();
    }

    public SourceIndex file() {
        return file;
    }

    /** After a syntax error, that of the repaired text. */
    public LeModule model() {
        return model;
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

    /** The words of an element of its model. */
    public List<Word> words(EObject element) {
        Location place = file.parsed().locate(element);
        return file.wordsIn(place.offset(), place.end());
    }

    /** Absent while its name is not written. */
    public Optional<Symbol> symbol() {
        return bindings.at(model).map(symbols::get);
    }

    public String name() {
        return model.getName();
    }

    /** The first word after the header. */
    public Optional<Word> bodyStart() {
        return file.wordsIn(bodyOffset, last().end()).stream().findFirst();
    }

    public boolean isAutomaton() {
        return model.getBody() instanceof Automaton;
    }

    /** Whether the "end" that closes it is written. */
    public boolean isClosed() {
        return last().keyword()
                .filter(LeGrammar.rules().getLeModuleAccess().getEndKeyword_5()::equals)
                .isPresent();
    }

    /** Whether its labels give its signals. */
    public boolean isImplicit() {
        return Interfaces.isImplicit(model);
    }

    public ModuleInterface signals() {
        return signals.get();
    }

    public Optional<Symbol> interfaceSignal(String name) {
        return bindings.scopeIn(model)
                .find(name)
                .filter(declared -> declared.kind().isInterface())
                .map(symbols::get);
    }

    /** Those of the header, then those of the body but for its states, each in the order of the text. */
    public List<Symbol> declared() {
        return symbolsOf(Stream.concat(bindings.header().stream(), bindings.inner().stream()));
    }

    /** The signals among them. */
    public List<Symbol> allSignals() {
        return declared().stream().filter(symbol -> symbol.kind().isSignal()).toList();
    }

    /** The signals that a name at this offset can stand for. */
    public Collection<Symbol> signalsAt(int offset) {
        return symbolsOf(scopeAt(offset).visible().stream()
                .filter(declared -> declared.kind().isSignal()));
    }

    /** All that an expression at this offset can name. */
    public Collection<Symbol> operandsAt(int offset) {
        return symbolsOf(scopeAt(offset).visible().stream());
    }

    /** The traps that an exit in an element could leave, the innermost first. */
    public List<Symbol> trapsAround(EObject element) {
        return symbolsOf(bindings.trapsAround(element).stream());
    }

    /** What an element of its model declares or names. */
    public Optional<Symbol> symbolOf(EObject element) {
        return bindings.at(element).map(symbols::get);
    }

    /** The text of an element of its model, on one line. */
    public String text(EObject element) {
        StringBuilder text = new StringBuilder();
        for (Word word : words(element)) {
            text.append(!text.isEmpty() && word.previous().end() < word.offset() ? " " : "")
                    .append(word.text());
        }
        return text.toString();
    }

    public Optional<Symbol> signalAt(String name, int offset) {
        return scopeAt(offset)
                .find(name)
                .filter(declared -> declared.kind().isSignal())
                .map(symbols::get);
    }

    public Map<String, Symbol> states() {
        return Collections.unmodifiableMap(states);
    }

    public Collection<RunSite> runs() {
        return Collections.unmodifiableCollection(runs.values());
    }

    /** The folder that "Run:" gives for each module that it names. */
    public Map<String, String> folders() {
        return Interfaces.folders(model);
    }

    Optional<Meaning> meaning(Declaration declared) {
        return Optional.ofNullable(meanings.get().get(declared.element()));
    }

    boolean isInHeader(Word word) {
        return word.offset() < bodyOffset;
    }

    Optional<RunSite> runAround(EObject element) {
        return Optional.ofNullable(runs.get(EcoreUtil2.getContainerOfType(element, Run.class)));
    }

    /** What can be named at an offset is what can after the last word before it that the parser took. */
    NameScope scopeAt(int offset) {
        return file.wordBefore(offset)
                .flatMap(Word::lastParsed)
                .filter(before -> before.module() == this)
                .flatMap(before -> before.element().map(inner -> before.closesBlock() ? inner.eContainer() : inner))
                .map(inner -> isHeaderClosed(inner, offset) ? model.getBody() : inner)
                .map(bindings::scopeIn)
                .orElseGet(() -> bindings.scopeIn(model));
    }

    /** Whether the body may start at an offset, whose last word lies in this element. The variables are known there. */
    private boolean isHeaderClosed(EObject last, int offset) {
        return (last == model || last instanceof Section || last instanceof RunFolder)
                && file.wordBefore(offset)
                        .filter(word -> word.is(";") || !(last instanceof Section))
                        .isPresent();
    }

    /** Gives each name its symbol, once the module's words are read. */
    void bind() {
        end = file.words().size();
        List<Word> names = words().stream().filter(word -> word.role().isName()).toList();
        Map<EObject, Word> nameIn = new IdentityHashMap<>();
        names.forEach(name -> nameIn.put(name.element().orElseThrow(), name));
        for (Word name : names) {
            EObject element = name.element().orElseThrow();
            bindings.at(element)
                    .filter(declared -> nameIn.containsKey(declared.element()))
                    .ifPresent(declared -> {
                        Symbol symbol = symbols.computeIfAbsent(
                                declared,
                                first -> new Symbol(declared, Objects.requireNonNull(nameIn.get(declared.element()))));
                        name.symbol = symbol;
                        if (name.role() != Role.DECLARATION) {
                            symbol.uses.add(name);
                        }
                    });
            if (element instanceof Run run) {
                runs.put(run, new RunSite(name));
            } else if (element instanceof Renaming renaming
                    && !words(renaming.getActual()).isEmpty()) {
                Word actual = words(renaming.getActual()).get(0);
                runAround(renaming).ifPresent(run -> run.pairs.add(new RunSite.Pair(actual, name)));
            }
        }
        symbolsOf(bindings.states().values().stream()).forEach(state -> states.put(state.name(), state));
    }

    private List<Symbol> symbolsOf(Stream<Declaration> declarations) {
        return declarations.map(symbols::get).filter(Objects::nonNull).toList();
    }
}
