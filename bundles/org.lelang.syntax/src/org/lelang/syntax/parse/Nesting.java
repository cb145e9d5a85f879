package org.lelang.syntax.parse;

import java.util.List;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/** Bounds the depth of the syntax tree from the tokens, before anything recurses over it. */
public final class Nesting {
    /** The most brackets, {@code present}s, {@code if}s, {@code not}s and minus signs that may be open at one place. */
    public static final int LIMIT = 2_000;

    private Nesting() {}

    /** The token at which the nesting passes the limit. */
    static Optional<Token> tooDeep(List<Token> code) {
        IntList outerDepths = new IntList();
        IntList outerFloors = new IntList();
        int floor = 0;
        int depth = 0;
        int negations = 0;
        for (Token token : code) {
            if (token.type() == InternalLeLexer.RULE_ID) {
                negations = 0;
                continue;
            }
            switch (token.text()) {
                case "{", "(", "[" -> {
                    outerDepths.add(depth);
                    outerFloors.add(floor);
                    depth += negations + 1;
                    floor = depth;
                }
                case "}", ")", "]" -> {
                    depth = outerDepths.isEmpty() ? 0 : outerDepths.pop();
                    floor = outerFloors.isEmpty() ? 0 : outerFloors.pop();
                }
                case "present", "if" -> depth++;
                case ">>", "||", "end" -> depth = floor;
                default -> {
                    // Nothing opens or closes here.
                }
            }
            negations = token.is("not", "~", "-") ? negations + 1 : 0;
            if (depth + negations > LIMIT) {
                return Optional.of(token);
            }
        }
        return Optional.empty();
    }
}
