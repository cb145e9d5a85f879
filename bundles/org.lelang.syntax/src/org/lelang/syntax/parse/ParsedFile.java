package org.lelang.syntax.parse;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.syntax.le.LeFactory;
import org.lelang.syntax.le.LeFile;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/** One text of a source file: its tokens, its syntax errors and its EMF model. Nothing may change the model. */
public final class ParsedFile {
    public static final String EXTENSION = ".le";

    private final SourceText source;
    private final List<Token> code;
    private final List<Token> comments;
    private final Supplier<List<Diagnostic>> errors;
    private final Supplier<Repair> repair;
    private final boolean isReadable;
    private @Nullable LeFile model;
    private volatile boolean isWhole;

    /** A text that follows the grammar. */
    ParsedFile(SourceText source, List<Token> tokens, List<Token> code, LeFile model) {
        this(source, tokens, code, repair -> List.of(), true);
        this.model = model;
        isWhole = true;
    }

    /** Its errors are explained only when someone asks, which completion and colours do not. */
    ParsedFile(
            SourceText source,
            List<Token> tokens,
            List<Token> code,
            Function<Supplier<Repair>, List<Diagnostic>> explain,
            boolean isReadable) {
        this.source = source;
        this.code = code;
        repair = Suppliers.memoize(() -> DeepStack.call(() -> Repair.of(code)));
        errors = Suppliers.memoize(() -> explain.apply(repair));
        this.isReadable = isReadable;
        comments = tokens.stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .toList();
    }

    /** A text that is not given to the parser. */
    static ParsedFile refused(SourceText source, List<Token> tokens, Diagnostic why) {
        return new ParsedFile(source, tokens, Tokens.withoutComments(tokens), repair -> List.of(why), false);
    }

    public SourceText source() {
        return source;
    }

    /** At most one for each module. */
    public List<Diagnostic> errors() {
        return errors.get();
    }

    /** Whether it was found not to follow the grammar, or may yet be. */
    boolean mayHaveErrors() {
        return !isWhole;
    }

    /** The words and signs. */
    public List<Token> code() {
        return code.subList(0, code.size() - 1);
    }

    public List<Token> comments() {
        return comments;
    }

    /** Whether the text holds nothing but space and comments. */
    public boolean isBlank() {
        return isReadable && code().isEmpty();
    }

    /**
     * Every required feature is set. If the text has errors, this is the model of its repaired tokens: a token that was
     * added is an empty leaf of the node model, and one that was left out is hidden. A text that is blank, or past a
     * limit, has no module.
     */
    public synchronized LeFile model() {
        if (model == null) {
            model = isReadable && !isBlank() ? DeepStack.call(this::parse) : LeFactory.eINSTANCE.createLeFile();
        }
        return model;
    }

    /**
     * The {@linkplain TokenTypes types} of a few tokens that leave the parser where the text before an offset does,
     * whatever errors it has. They are what the parser for content assist is given in place of that text.
     */
    public List<Integer> leadTo(int offset) {
        int to = 0;
        while (isReadable && to < code.size() - 1 && code.get(to).end() <= offset) {
            to++;
        }
        List<Token> cut = new ArrayList<>(code.subList(0, to));
        cut.add(new Token(Token.Kind.NAME, "_", offset, InternalLeLexer.RULE_ID));
        cut.add(code.get(code.size() - 1));
        return DeepStack.call(
                () -> (isReadable ? repair.get() : Repair.of(cut)).leadToLast(ContextualWords.settle(cut)));
    }

    /** The whole text of an element, without the comments and space around it. */
    public Location locate(EObject element) {
        return locate(NodeModelUtils.getNode(element));
    }

    /** The text of a feature's first value, or of the element if that has none. */
    public Location locate(EObject element, EStructuralFeature feature) {
        return locateAll(element, feature).get(0);
    }

    /** The text of each value of a feature, or that of the element if it has none. */
    public List<Location> locateAll(EObject element, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return nodes.isEmpty()
                ? List.of(locate(element))
                : nodes.stream().map(this::locate).toList();
    }

    /** The word that a place starts with. */
    public Location firstWord(Location place) {
        return place.upTo(
                place.offset() + code.get(tokenAt(place.offset())).text().length());
    }

    /** The number, in {@link #code}, of the first token that starts at or after an offset. */
    public int tokenAt(int offset) {
        int found = Collections.binarySearch(code, Token.missing(0, offset), Comparator.comparingInt(Token::offset));
        return found < 0 ? -found - 1 : found;
    }

    private Location locate(INode node) {
        int offset = node.getOffset();
        return source.locate(offset, node.getTotalEndOffset() - offset);
    }

    private LeFile parse() {
        isWhole = !repair.get().isNeeded();
        return ContextualParser.parse(source.text(), repair.get().tokens()).orElseThrow();
    }
}
