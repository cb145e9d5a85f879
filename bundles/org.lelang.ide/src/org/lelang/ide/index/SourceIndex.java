package org.lelang.ide.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.Token;

/** The words, comments and modules of one text, whatever its errors. It is immutable. */
public final class SourceIndex {
    private final ParsedFile parsed;
    private final SourceText source;
    private final List<Word> words = new ArrayList<>();
    private final List<Word> wordsView = Collections.unmodifiableList(words);

    private final List<ModuleIndex> modules = new ArrayList<>();
    private final Map<String, ModuleIndex> byName = new HashMap<>();

    private SourceIndex(ParsedFile parsed) {
        this.parsed = parsed;
        source = parsed.source();
    }

    public static SourceIndex of(ParsedFile parsed) {
        SourceIndex index = new SourceIndex(parsed);
        WordReader reader = new WordReader(parsed.code(), index.words);
        List<LeModule> models = parsed.model().getModules();
        for (int i = 0; i < models.size(); i++) {
            ModuleIndex module = new ModuleIndex(index, models.get(i));
            reader.read(
                    module,
                    i + 1 < models.size() ? parsed.locate(models.get(i + 1)).offset() : Integer.MAX_VALUE);
            module.bind();
            if (!module.words().isEmpty()) {
                index.modules.add(module);
                index.byName.putIfAbsent(module.name(), module);
            }
        }
        return index;
    }

    public ParsedFile parsed() {
        return parsed;
    }

    public SourceText source() {
        return source;
    }

    public Path path() {
        return source.file();
    }

    public String text() {
        return source.text();
    }

    public List<Word> words() {
        return wordsView;
    }

    public List<Token> comments() {
        return parsed.comments();
    }

    public List<ModuleIndex> modules() {
        return Collections.unmodifiableList(modules);
    }

    public Optional<ModuleIndex> module(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The module named like the file, else the last. */
    public Optional<ModuleIndex> mainModule() {
        return module(FileNames.stem(path())).or(() -> modules.stream().reduce((first, second) -> second));
    }

    /** The module that holds an offset, else the one before it, else the first. */
    public Optional<ModuleIndex> moduleAt(int offset) {
        return wordAt(offset)
                .or(() -> wordBefore(offset))
                .or(() -> words.stream().findFirst())
                .map(Word::module);
    }

    /** The words that start within a range. */
    public List<Word> wordsIn(int from, int to) {
        int first = countUpTo(words, Word::offset, from - 1);
        return wordsView.subList(first, Math.max(first, countUpTo(words, Word::offset, to - 1)));
    }

    /** The last word that ends at or before an offset. */
    public Optional<Word> wordBefore(int offset) {
        int found = countUpTo(words, Word::end, offset);
        return found == 0 ? Optional.empty() : Optional.of(words.get(found - 1));
    }

    /** The word that a caret at this offset touches; of two, the one that is not a sign. */
    public Optional<Word> wordAt(int offset) {
        int found = countUpTo(words, Word::offset, offset);
        if (found == 0 || words.get(found - 1).end() < offset) {
            return Optional.empty();
        }
        Word word = words.get(found - 1);
        Word before = word.previous();
        return Optional.of(
                word.token().kind() == Token.Kind.SIGN
                                && before.end() == offset
                                && before.token().kind() != Token.Kind.SIGN
                        ? before
                        : word);
    }

    /** The comment that a caret at this offset is in, or at the end of. */
    public Optional<Token> commentAt(int offset) {
        int found = countUpTo(comments(), Token::offset, offset - 1);
        return found == 0
                ? Optional.empty()
                : Optional.of(comments().get(found - 1)).filter(comment -> offset <= comment.end());
    }

    /** Lines count from 1. */
    public int lineOf(int offset) {
        return source.locate(offset, 0).line();
    }

    public int lineStartOf(int offset) {
        return source.lineStart(lineOf(offset));
    }

    /** The offset at which a line ends, before its line ending. */
    public int lineEndOf(int offset) {
        int line = lineOf(offset);
        if (line == source.lineCount()) {
            return text().length();
        }
        int next = source.lineStart(line + 1);
        return next - (text().startsWith("\r\n", next - 2) ? 2 : 1);
    }

    public boolean startsLine(int offset) {
        return text().substring(lineStartOf(offset), offset).isBlank();
    }

    /** The white space that the line of an offset starts with. */
    public String indentAt(int offset) {
        String line = source.line(lineOf(offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** The ending of the first line, which new lines take too. */
    public String lineEnding() {
        return source.lineCount() < 2 ? "\n" : text().substring(source.line(1).length(), source.lineStart(2));
    }

    /** How many items of a sorted list have a key that is at most the limit. */
    private static <T> int countUpTo(List<T> items, ToIntFunction<T> key, int limit) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (key.applyAsInt(items.get(middle)) <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
