package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.xtext.parser.IParseResult;
import org.lelang.base.Code;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.syntax.le.LeFactory;
import org.lelang.syntax.le.LeFile;

/** The one way from LE text to its model. It is safe on any text and from any thread; the first call starts Xtext. */
public final class SourceParser {
    /** The most characters of one file. */
    public static final int MOST_CHARACTERS = 32_000_000;

    private SourceParser() {}

    private static final class Xtext {
        static final ContextualParser PARSER = ContextualParser.create();
    }

    public static ParsedFile parse(SourceText source) {
        String text = source.text();
        if (text.length() > MOST_CHARACTERS) {
            return refused(
                    source, Code.LIMIT, source.locate(0, 0), "a file may hold at most 32 million characters; split it");
        }
        if (text.indexOf('\0') >= 0) {
            return refused(source, Code.SYNTAX, source.locate(0, 0), "this is a binary file, not LE text");
        }
        LexedText lexed = new LexedText(text);
        Optional<Token> tooDeep = Nesting.tooDeep(lexed.code());
        if (tooDeep.isPresent()) {
            return refused(
                    source,
                    Code.LIMIT,
                    source.locate(tooDeep.get().offset(), tooDeep.get().text().length()),
                    "this is nested more than " + Nesting.LIMIT + " deep; move the inner part to a module of its own");
        }
        return DeepStack.call(() -> {
            IParseResult result = Xtext.PARSER.parse(lexed);
            LeFile model =
                    result.getRootASTElement() instanceof LeFile file ? file : LeFactory.eINSTANCE.createLeFile();
            OptionalInt fault = ErrorOffsets.first(result, text.length());
            return new ParsedFile(
                    source, model, fault.isEmpty() ? List.of() : errors(source, lexed.code(), fault.getAsInt()));
        });
    }

    /**
     * After an error the parser's recovery is guesswork, so each later module is parsed afresh for its own first one.
     */
    private static List<Diagnostic> errors(SourceText source, List<Token> code, int firstFault) {
        List<Diagnostic> errors = new ArrayList<>();
        int from = 0;
        for (int to = 1; to < code.size() || errors.isEmpty(); to++) {
            int last = Math.min(to, code.size() - 1);
            if (last < code.size() - 1 && !startsModule(code, last)) {
                continue;
            }
            int start = code.get(from).offset();
            int end = code.get(last).offset();
            OptionalInt fault = errors.isEmpty()
                    ? IntStream.of(firstFault).filter(offset -> offset <= end).findAny()
                    : faultIn(source.text(), start, end);
            if (fault.isPresent()) {
                errors.add(new SyntaxExplainer(
                                source,
                                code.subList(from, last + 1),
                                fault.getAsInt(),
                                text -> faultIn(text, start, end))
                        .explain());
            }
            from = last;
        }
        return errors;
    }

    private static OptionalInt faultIn(String text, int start, int end) {
        IParseResult result = Xtext.PARSER.parse(new LexedText(text.substring(start, end)));
        return ErrorOffsets.first(result, end - start).stream()
                .map(offset -> start + offset)
                .findAny();
    }

    private static boolean startsModule(List<Token> code, int i) {
        return code.get(i).is("module")
                && code.get(i + 1).isName()
                && code.get(i + 2).is(":", ";");
    }

    private static ParsedFile refused(SourceText source, Code code, Location location, String message) {
        return new ParsedFile(
                source, LeFactory.eINSTANCE.createLeFile(), List.of(new Diagnostic(code, location, message)));
    }
}
