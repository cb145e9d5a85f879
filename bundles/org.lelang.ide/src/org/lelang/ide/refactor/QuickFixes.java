package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Headers;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.print.LeText;

/** The fixes for a problem, the likeliest first. They are made from the text as it is now, and need no build. */
public final class QuickFixes {
    private static final Set<Code> FIXABLE = EnumSet.of(
            Code.UNKNOWN_SIGNAL,
            Code.UNKNOWN_STATE,
            Code.UNKNOWN_MODULE,
            Code.UNBOUND_SIGNAL,
            Code.INSTANTANEOUS_LOOP,
            Code.UNUSED_SIGNAL,
            Code.IMPLICIT_INTERFACE,
            Code.NO_INITIAL);

    private QuickFixes() {}

    /** Whether a problem of this kind has a fix as a rule. */
    public static boolean exist(Code code) {
        return FIXABLE.contains(code);
    }

    /** For the problem that starts at this offset. One that the text no longer has gets none. */
    public static List<Fix> of(Snapshot snapshot, Path file, Code code, int offset) {
        return snapshot.wordAt(file, offset).stream()
                .flatMap(word -> of(snapshot, word, code))
                .toList();
    }

    /** Those of several problems of one file, each once. */
    public static List<Fix> of(Snapshot snapshot, Path file, List<Diagnostic> problems) {
        Set<String> titles = new HashSet<>();
        return problems.stream()
                .flatMap(problem ->
                        of(snapshot, file, problem.code(), problem.location().offset()).stream())
                .filter(fix -> titles.add(fix.title()))
                .toList();
    }

    private static Stream<Fix> of(Snapshot snapshot, Word word, Code code) {
        return switch (code) {
            case UNKNOWN_SIGNAL -> new SignalFixes(snapshot, word).unknown();
            case UNBOUND_SIGNAL -> new SignalFixes(snapshot, word).unbound();
            case UNUSED_SIGNAL, NEVER_EMITTED -> new SignalFixes(snapshot, word).unused();
            case UNKNOWN_MODULE -> new ModuleFixes(snapshot, word).unknown();
            case UNKNOWN_STATE -> unknownState(word);
            case INSTANTANEOUS_LOOP -> instantaneousLoop(word);
            case IMPLICIT_INTERFACE -> implicitInterface(word);
            case NO_INITIAL -> noInitial(word);
            case TYPE -> new DataFixes(snapshot, word).type();
            case RANGE -> new DataFixes(snapshot, word).range();
            case CAUSALITY -> new DataFixes(snapshot, word).cycle();
            case SYNTAX -> misspeltKeyword(word);
            default -> Stream.empty();
        };
    }

    private static Stream<Fix> unknownState(Word word) {
        if (!word.role().namesState() || word.symbol().isPresent()) {
            return Stream.empty();
        }
        ModuleIndex module = word.module();
        List<String> names = new ArrayList<>(module.states().keySet());
        if (word.role() == Role.SOURCE) {
            names.addAll(LeGrammar.wordsOf(LeGrammar.rules().getTransitionRule()));
        }
        Stream<Fix> create = lastOfStates(module)
                .map(last -> Fix.of(
                        "Create state " + word.text(),
                        word,
                        List.of(lineAfter(last, LeText.state(List.of(word.text())), ""))))
                .stream();
        return Stream.concat(Fix.nearest(word, names), create);
    }

    private static Stream<Fix> noInitial(Word state) {
        String transition = LeText.initial(state.text());
        ModuleIndex module = state.module();
        return module.words().stream()
                .filter(word -> word.element().orElse(null) instanceof Automaton automaton
                        && automaton.getTransitions().stream().noneMatch(Transition::isInitial))
                .reduce((first, heading) -> heading)
                .map(anchor -> Fix.of(
                        "Add '" + transition + "'",
                        state,
                        List.of(lineAfter(anchor, transition, " ".repeat(Formatter.INDENT)))))
                .stream();
    }

    private static Stream<Fix> implicitInterface(Word name) {
        return name.module().isImplicit()
                ? Stream.of(
                        Fix.of("Write out the interface", name, Headers.declare(name.module(), List.of(), List.of())))
                : Stream.empty();
    }

    /** A body that is a parallel gets braces, so that the pause follows all its branches. */
    private static Stream<Fix> instantaneousLoop(Word loop) {
        if (!(loop.element().orElse(null) instanceof Loop model)
                || loop.next().partner().isEmpty()) {
            return Stream.empty();
        }
        Statement body = model.getBody().getBody();
        List<Word> words = loop.module().words(body);
        if (words.isEmpty()) {
            return Stream.empty();
        }
        int end = words.get(words.size() - 1).end();
        List<Edit> edits = body instanceof Parallel
                ? List.of(Edit.insert(words.get(0).offset(), "{ "), Edit.insert(end, " }" + LeText.then(LeText.PAUSE)))
                : List.of(Edit.insert(end, LeText.then(LeText.PAUSE)));
        Stream<Fix> delays = words.stream()
                .filter(word -> body instanceof Abort abort
                        && !abort.isDelayed()
                        && word.element().equals(Optional.of(abort)))
                .reduce((first, when) -> when)
                .map(when -> Fix.of(
                        "Change to 'when delayed'", loop, List.of(Edit.insert(when.end(), " " + LeText.DELAYED))))
                .stream();
        return Stream.concat(Stream.of(Fix.of("Add a pause at the end of the loop", loop, edits)), delays);
    }

    private static Stream<Fix> misspeltKeyword(Word word) {
        boolean isWrong = word.module().file().parsed().errors().stream()
                .anyMatch(error -> error.location().offset() == word.offset());
        return isWrong
                        && word.token().isName()
                        && word.symbol()
                                .filter(symbol -> symbol.declaration() != word)
                                .isEmpty()
                ? Fix.nearest(word, Vocabulary.KEYWORDS)
                : Stream.empty();
    }

    private static Optional<Word> lastOfStates(ModuleIndex module) {
        return module.model().getBody() instanceof Automaton automaton
                ? automaton.getStates().stream()
                        .flatMap(state -> module.words(state).stream())
                        .reduce((first, last) -> last)
                : Optional.empty();
    }

    /** On a line of its own if the anchor ends its line, and then after that line's comment. */
    private static Edit lineAfter(Word anchor, String text, String extraIndent) {
        SourceIndex file = anchor.module().file();
        return anchor.endsLine()
                ? Edit.insert(
                        file.lineEndOf(anchor.offset()),
                        file.lineEnding() + file.indentAt(anchor.offset()) + extraIndent + text)
                : Edit.insert(anchor.end(), " " + text);
    }
}
