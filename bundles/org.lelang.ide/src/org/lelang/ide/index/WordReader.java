package org.lelang.ide.index;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.parse.Token;

/** Makes the words of a file from its tokens and from the leaves of its node model. */
final class WordReader {
    private static final String OPENING = "{([";
    private static final String CLOSING = "})]";

    private final List<Token> code;
    private final List<Word> words;

    /** The open brackets. One that a repair added has no word. */
    private final Deque<Optional<Word>> brackets = new ArrayDeque<>();

    private final Deque<Optional<Word>> blocks = new ArrayDeque<>();

    WordReader(List<Token> code, List<Word> words) {
        this.code = code;
        this.words = words;
    }

    /** Adds the words of a module, and those that a repair left out before an offset. */
    void read(ModuleIndex module, int end) {
        for (ILeafNode leaf : NodeModelUtils.getNode(module.model()).getLeafNodes()) {
            if (!leaf.isHidden()) {
                read(module, leaf);
            }
        }
        addLeftOut(module, end);
    }

    private void read(ModuleIndex module, ILeafNode leaf) {
        addLeftOut(module, leaf.getTotalOffset());
        EObject element = leaf.getSemanticElement();
        boolean isName = LeGrammar.isName(leaf.getGrammarElement());
        Keyword keyword = !isName && leaf.getGrammarElement() instanceof Keyword matched ? matched : null;
        Role role = isName
                ? GrammarRoles.ofName(leaf, element)
                : keyword == null ? Role.NONE : GrammarRoles.of(keyword, element);
        Optional<Word> word =
                leaf.getTotalLength() == 0 ? Optional.empty() : Optional.of(add(module, role, element, keyword));
        if (keyword != null && OPENING.contains(keyword.getValue())) {
            brackets.push(word);
            if (role == Role.BLOCK) {
                blocks.push(word);
            }
        } else if (keyword != null && CLOSING.contains(keyword.getValue())) {
            brackets.pop().ifPresent(open -> word.ifPresent(open::pairWith));
            if (role == Role.BLOCK) {
                blocks.pop();
            }
        }
        word.ifPresent(this::place);
    }

    private void addLeftOut(ModuleIndex module, int before) {
        while (words.size() < code.size() && code.get(words.size()).offset() < before) {
            boolean isReserved = code.get(words.size()).kind() == Token.Kind.KEYWORD;
            place(add(module, isReserved ? Role.KEYWORD : Role.NONE, null, null));
        }
    }

    private Word add(ModuleIndex module, Role role, @Nullable EObject element, @Nullable Keyword keyword) {
        Word word = new Word(code.get(words.size()), words.size(), module, role, element, keyword);
        words.add(word);
        return word;
    }

    private void place(Word word) {
        word.depth = blocks.size();
        word.block = blocks.isEmpty() ? null : blocks.element().orElse(null);
    }
}
