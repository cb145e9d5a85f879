package org.lelang.ide.format;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.lelang.circuit.value.Operator;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.Vocabulary;

/** How a word of the formatted text stands to its neighbours. */
public enum Shape {
    /** A space on each side, and no reason to break the line. */
    WORD,
    /** Ends the line of what it follows, and a long list breaks after it. */
    COMMA,
    /** Ends the line of what it follows. */
    MARK,
    /** Ends the line of what it follows, with a space before it. */
    SEQUENCE,
    BAR,
    BLOCK_OPEN,
    BLOCK_CLOSE,
    /** No space after it. */
    OPEN,
    /** No space before it. */
    CLOSE,
    /** No space on either side. */
    GLUE,
    /** Opens a point; a long row of them breaks before it. */
    POINT,
    /** A long test breaks before it. */
    CONNECTIVE,
    /** Starts a part of a state or a transition, before which a long line breaks. */
    CLAUSE,
    /** A clause that is the first to go to a line of its own. */
    GEOMETRY,
    /** Goes on with a statement after its block, and may start a line. */
    ELSE,
    /** Goes on with a statement after its block. */
    WHEN,
    /** Starts a line at the margin, and ends the part of an automaton before it. */
    PART;

    private static final Set<String> OPERATORS = Stream.concat(
                    Stream.of(":="), Stream.of(Operator.values()).map(Operator::spelling))
            .collect(Collectors.toUnmodifiableSet());

    /** By the keyword alone, or by its rule and the keyword where it has another shape there. */
    private static final Map<String, Shape> OF_KEYWORD = Map.ofEntries(
            Map.entry(",", COMMA),
            Map.entry(";", MARK),
            Map.entry(":", MARK),
            Map.entry(">>", SEQUENCE),
            Map.entry("||", BAR),
            Map.entry("Block {", BLOCK_OPEN),
            Map.entry("Block }", BLOCK_CLOSE),
            Map.entry("{", OPEN),
            Map.entry("(", OPEN),
            Map.entry("Operand [", OPEN),
            Map.entry("}", CLOSE),
            Map.entry(")", CLOSE),
            Map.entry("]", CLOSE),
            Map.entry("[", GLUE),
            Map.entry("\\", GLUE),
            Map.entry("Point <", POINT),
            Map.entry("Point ,", GLUE),
            Map.entry("Point >", CLOSE),
            Map.entry("and", CONNECTIVE),
            Map.entry("or", CONNECTIVE),
            Map.entry("Action /", CLAUSE),
            Map.entry("->", CLAUSE),
            Map.entry("SignalDecl :", WORD),
            Map.entry("VariableDecl :", WORD),
            Map.entry("Emitted (", GLUE),
            Map.entry("Call (", GLUE),
            Map.entry("..", GLUE),
            Map.entry("?", OPEN),
            Map.entry("Operand -", OPEN),
            Map.entry("geometry", GEOMETRY),
            Map.entry("else", ELSE),
            Map.entry("when", WHEN),
            Map.entry("transition", PART),
            Map.entry("end", PART));

    /** A word or an operator is a {@link #WORD} unless it is listed. Any other sign that is not has no shape. */
    public static Optional<Shape> of(Keyword keyword) {
        String clean = LeGrammar.cleanSpelling(keyword);
        return Optional.ofNullable(
                        OF_KEYWORD.get(GrammarUtil.containingRule(keyword).getName() + " " + clean))
                .or(() -> ofAny(clean));
    }

    /** That of a keyword or a name in any rule. */
    static Optional<Shape> ofAny(String text) {
        return Optional.ofNullable(OF_KEYWORD.get(text)).or(() -> Optional.of(WORD)
                .filter(word -> OPERATORS.contains(text) || !text.isEmpty() && Vocabulary.isWord(text)));
    }

    /** Whether a keyword, in some rule, stands further out than the lines before it. */
    static boolean startsFurtherOut(String text) {
        return LeGrammar.keywords().stream()
                .filter(keyword -> keyword.getValue().equals(text))
                .flatMap(keyword -> of(keyword).stream())
                .anyMatch(shape -> shape == BLOCK_CLOSE || shape == BAR || shape == PART);
    }

    boolean endsItsLine() {
        return this == COMMA || this == MARK || this == SEQUENCE;
    }

    boolean hasSpaceBefore() {
        return this != COMMA && this != MARK && this != CLOSE && this != GLUE;
    }

    boolean hasSpaceAfter() {
        return this != OPEN && this != GLUE && this != POINT;
    }
}
