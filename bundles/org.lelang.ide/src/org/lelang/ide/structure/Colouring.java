package org.lelang.ide.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.parse.Token;

/** Says what colour each word has. */
public final class Colouring {
    /** A kind of symbol, or of token. */
    public enum Colour {
        INPUT,
        OUTPUT,
        LOCAL,
        STATE,
        MODULE,
        KEYWORD,
        COMMENT,
        STRING,
        NUMBER,
        VARIABLE,
        CONSTANT;

        public static Colour of(NameKind kind) {
            return switch (kind) {
                case INPUT -> INPUT;
                case OUTPUT -> OUTPUT;
                case LOCAL -> LOCAL;
                case STATE, TRAP -> STATE;
                case MODULE -> MODULE;
                case VARIABLE -> VARIABLE;
                case CONSTANT, PARAMETER, INDEX -> CONSTANT;
            };
        }

        /** The colour that a token has wherever it stands. */
        public static Optional<Colour> of(Token token) {
            return switch (token.kind()) {
                case KEYWORD, COMMENT, STRING, NUMBER ->
                    Optional.of(valueOf(token.kind().name()));
                default -> Optional.empty();
            };
        }
    }

    /** A coloured token. */
    public record Span(Token token, Colour colour) {}

    private Colouring() {}

    /** In the order of the text. A name that stands for nothing has no colour. */
    public static List<Span> of(Snapshot snapshot, SourceIndex file) {
        List<Span> spans = new ArrayList<>();
        file.comments().forEach(comment -> spans.add(new Span(comment, Colour.COMMENT)));
        for (Word word : file.words()) {
            colour(snapshot, word).ifPresent(colour -> spans.add(new Span(word.token(), colour)));
        }
        spans.sort(Comparator.comparingInt(span -> span.token().offset()));
        return spans;
    }

    private static Optional<Colour> colour(Snapshot snapshot, Word word) {
        return switch (word.role()) {
            case KEYWORD -> Optional.of(Colour.KEYWORD);
            case FUNCTION -> Builtin.function(word.text()).map(known -> Colour.KEYWORD);
            case CALLEE, FOLDER_OF -> Optional.of(Colour.MODULE);
            case FORMAL ->
                word.run()
                        .flatMap(snapshot::callee)
                        .flatMap(callee -> callee.kindOf(word.text()))
                        .map(Colour::of);
            default ->
                word.symbol()
                        .map(symbol -> Colour.of(symbol.kind()))
                        .or(() -> Builtin.constant(word.text())
                                .filter(truth -> word.role().usesSignal())
                                .map(truth -> Colour.KEYWORD))
                        .or(() -> Colour.of(word.token()));
        };
    }
}
