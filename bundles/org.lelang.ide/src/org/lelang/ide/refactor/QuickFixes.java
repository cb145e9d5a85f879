package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Headers;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.parse.Tokens;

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
            names.addAll(List.of("initial", "final", "strong", "weak"));
        }
        Stream<Fix> create = keyword(module, "transition")
                .map(Word::previous)
                .map(last -> Fix.of(
                        "Create state " + word.text(),
                        word,
                        List.of(lineAfter(last, "state " + word.text() + ";", ""))))
                .stream();
        return Stream.concat(Fix.nearest(word, names), create);
    }

    private static Stream<Fix> noInitial(Word state) {
        String transition = "initial -> " + state.text() + ";";
        return keyword(state.module(), "transition")
                .filter(found -> keyword(state.module(), "initial").isEmpty())
                .map(found -> found.next().is(":") ? found.next() : found)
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
        Word open = loop.next();
        if (!loop.is("loop") || !open.opensBlock() || open.partner().isEmpty()) {
            return Stream.empty();
        }
        Word close = open.partner().get();
        List<Word> outermost = loop.module().file().words().subList(open.number() + 1, close.number()).stream()
                .filter(word -> word.depth() == open.depth())
                .toList();
        boolean parallel = outermost.stream().anyMatch(word -> word.is("||"));
        List<Edit> edits = new ArrayList<>();
        if (parallel) {
            edits.add(Edit.insert(open.next().offset(), "{ "));
        }
        edits.add(Edit.insert(close.previous().end(), parallel ? " } >> pause" : " >> pause"));
        List<Fix> fixes = new ArrayList<>(List.of(Fix.of("Add a pause at the end of the loop", loop, edits)));
        boolean onlyAborts = (open.next().is("abort") || open.next().isKeyword("weak", "strong"))
                && outermost.stream().noneMatch(word -> word.is("||", ">>"));
        outermost.stream()
                .filter(word -> onlyAborts && word.is("when") && !word.next().isKeyword("delayed"))
                .forEach(when -> fixes.add(
                        Fix.of("Change to 'when delayed'", loop, List.of(Edit.insert(when.end(), " delayed")))));
        return fixes.stream();
    }

    private static Stream<Fix> misspeltKeyword(Word word) {
        List<String> keywords = Stream.concat(Tokens.RESERVED.stream(), Stream.of("sustain", "weak", "strong"))
                .toList();
        return word.role() == Role.NONE && word.token().isName() ? Fix.nearest(word, keywords) : Stream.empty();
    }

    private static Optional<Word> keyword(ModuleIndex module, String keyword) {
        return module.words().stream().filter(word -> word.is(keyword)).findFirst();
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
