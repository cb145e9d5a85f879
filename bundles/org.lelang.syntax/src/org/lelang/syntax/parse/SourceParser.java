package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lelang.base.Code;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;
import org.lelang.syntax.le.LeFile;

/** The one way from LE text to its parse. It is safe on any text and from any thread; the first call starts Xtext. */
public final class SourceParser {
    /** The most characters of one file. */
    public static final int MOST_CHARACTERS = 32_000_000;

    private SourceParser() {}

    public static ParsedFile parse(SourceText source) {
        return parse(source, false);
    }

    /** A text that is likely to have errors is not first tried as it is. The result is the same. */
    static ParsedFile parse(SourceText source, boolean expectsErrors) {
        String text = source.text();
        if (text.length() > MOST_CHARACTERS) {
            return ParsedFile.refused(
                    source,
                    Tokens.scan(""),
                    new Diagnostic(
                            Code.LIMIT,
                            source.locate(0, 0),
                            "a file may hold at most 32 million characters; split it"));
        }
        if (text.indexOf('\0') >= 0) {
            return ParsedFile.refused(
                    source,
                    Tokens.scan(""),
                    new Diagnostic(Code.SYNTAX, source.locate(0, 0), "this is a binary file, not LE text"));
        }
        List<Token> tokens = Tokens.scan(text);
        List<Token> code = ContextualWords.settle(Tokens.withoutComments(tokens));
        Optional<Token> tooDeep = Nesting.tooDeep(code);
        if (tooDeep.isPresent()) {
            return ParsedFile.refused(
                    source,
                    tokens,
                    new Diagnostic(
                            Code.LIMIT,
                            source.locate(
                                    tooDeep.get().offset(), tooDeep.get().text().length()),
                            "this is nested more than " + Nesting.LIMIT
                                    + " deep; move the inner part to a module of its own"));
        }
        Optional<LeFile> model = expectsErrors
                ? Optional.empty()
                : DeepStack.call(() -> ContextualParser.parse(text, code.subList(0, code.size() - 1)));
        return model.map(whole -> new ParsedFile(source, tokens, code, whole))
                .orElseGet(() -> new ParsedFile(
                        source,
                        tokens,
                        code,
                        repair -> expectsErrors && !repair.get().isNeeded()
                                ? List.of()
                                : List.copyOf(DeepStack.call(() -> errors(source, code))),
                        true));
    }

    /** After an error any reading is guesswork, so each module is read afresh for its own first one. */
    private static List<Diagnostic> errors(SourceText source, List<Token> code) {
        List<Diagnostic> errors = new ArrayList<>();
        int from = 0;
        do {
            int to = Math.min(from + 1, code.size() - 1);
            while (to < code.size() - 1 && !startsModule(code, to)) {
                to++;
            }
            List<Token> module = code.subList(from, to + 1);
            int start = module.get(0).offset();
            int end = code.get(to).offset();
            Recogniser.Reach reach = read(module);
            reach.fault()
                    .ifPresent(fault -> errors.add(SyntaxExplainer.explain(
                            source, module, reach.points(), fault, text -> faultIn(text, start, end))));
            from = to;
        } while (from < code.size() - 1);
        return errors;
    }

    /** The last token given is what follows the module. */
    private static Recogniser.Reach read(List<Token> module) {
        return Recogniser.read(List.of(), module.subList(0, module.size() - 1));
    }

    /** The offset of the first token that does not fit. */
    private static OptionalInt faultIn(String text, int start, int end) {
        List<Token> module = ContextualWords.settle(Tokens.code(text.substring(start, end)));
        return read(module).fault().stream()
                .map(index -> start + module.get(index).offset())
                .findAny();
    }

    private static boolean startsModule(List<Token> code, int i) {
        return code.get(i).opensModule()
                && code.get(i + 1).isName()
                && code.get(i + 2).is(":", ";");
    }
}
