package org.lelang.ide.index;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.Token;

/** Finds the comment that describes a declaration. */
public final class Comments {
    private static final Pattern MARKS = Pattern.compile("^;+(\\s*[-=*_]{3,}\\s*$)?");

    private Comments() {}

    /** The comment at the end of its line, else the comment lines right above; without their marks. */
    public static String on(Word declaration) {
        SourceIndex file = declaration.module().file();
        int line = file.lineOf(declaration.offset());
        Optional<Token> trailing = commentOf(file, line);
        boolean isModule =
                declaration.element().filter(LeModule.class::isInstance).isPresent();
        Deque<String> lines = new ArrayDeque<>();
        if (isModule
                || trailing.isEmpty()
                        && line != file.lineOf(declaration.module().first().offset())) {
            for (int above = line - 1; above > 0; above--) {
                Optional<Token> comment = commentOf(file, above).filter(found -> file.startsLine(found.offset()));
                if (comment.isEmpty()) {
                    break;
                }
                lines.addFirst(words(comment.get()));
            }
        }
        trailing.ifPresent(comment -> lines.add(words(comment)));
        return String.join("\n", lines).strip();
    }

    private static Optional<Token> commentOf(SourceIndex file, int line) {
        return file.commentAt(file.lineEndOf(file.source().lineStart(line)));
    }

    /** A rule of dashes or the like says nothing. */
    private static String words(Token comment) {
        return MARKS.matcher(comment.text()).replaceFirst("").strip();
    }
}
