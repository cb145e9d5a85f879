package org.lelang.ide.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Word;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.AssumeSection;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Counted;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.GuaranteeSection;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.RunSection;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.print.LeText;
import org.lelang.syntax.services.LeGrammarAccess;

/**
 * Writes the words of a module cleanly: the first of the grammar's spellings, a comma between the items of each list,
 * one section of each kind but for the contracts, and the marks and keywords that the grammar lets a text leave out.
 */
final class Respelling {
    private static final LeGrammarAccess RULES = LeGrammar.rules();

    private final ModuleIndex module;
    private final List<Piece> old;
    private final PieceList out;
    private final Set<Word> afterComma = new HashSet<>();
    private final Set<Word> beforeSemicolon = new HashSet<>();
    private final Set<Word> afterBracket = new HashSet<>();
    private final Set<Word> beforeBracket = new HashSet<>();
    private final Set<Word> needless = new HashSet<>();

    /** Takes the pieces of the whole file. */
    Respelling(ModuleIndex module, List<Piece> old, PieceList out) {
        this.module = module;
        this.old = old;
        this.out = out;
    }

    void write() {
        module.model().eAllContents().forEachRemaining(this::study);
        module.words().subList(0, 3).forEach(this::write);
        piece(module.first()).onOwnLine(0).setApart();

        int afterHead = out.pieces().size();
        if (module.isImplicit()) {
            LeText.sections(module.signals()).forEach(section -> out.insertLine(section, 0));
        }
        for (List<Section> sections : module.model().getSections().stream()
                .collect(Collectors.groupingBy(
                        section -> LeGrammar.rank(section.eClass()), TreeMap::new, Collectors.toList()))
                .values()) {
            if (sections.get(0) instanceof AssumeSection || sections.get(0) instanceof GuaranteeSection) {
                sections.forEach(contract -> merge(List.of(contract)));
            } else {
                merge(sections);
            }
        }

        int body = out.pieces().size();
        writeBody();
        Piece first = out.pieces().get(body).onOwnLine(0);
        if (body > afterHead) {
            first.setApart();
        }
    }

    /** Notes what an element of the model asks of its words. */
    private void study(EObject element) {
        if (element instanceof State || element instanceof Transition) {
            List<Word> words = module.words(element);
            piece(words.get(0)).onOwnLine(Formatter.INDENT);
            if (!words.get(words.size() - 1).is(";")) {
                beforeSemicolon.add(words.get(words.size() - 1));
            }
        } else if (element instanceof Statement && element.eContainer() instanceof Present) {
            piece(module.words(element).get(0)).startsBareBranch = !(element instanceof Block);
        } else if (element instanceof Group && element.eContainer() instanceof Transition) {
            dropSquareBrackets(module.words(element));
        } else if (element instanceof Counted counted
                && (counted.getTest() instanceof Or || counted.getTest() instanceof And)) {
            List<Word> test = module.words(counted.getTest());
            afterBracket.add(test.get(0));
            beforeBracket.add(test.get(test.size() - 1));
        }
        List<? extends EObject> items = commaList(element);
        for (int i = 1; i < items.size(); i++) {
            afterComma.add(module.words(items.get(i)).get(0));
        }
    }

    /** The elements that its rule lists with commas. */
    private static List<? extends EObject> commaList(EObject element) {
        return CommaLists.featureOf(element.eClass())
                .map(feature -> element.eContents().stream()
                        .filter(part -> part.eContainingFeature() == feature)
                        .toList())
                .orElse(List.of());
    }

    /**
     * After a state that is named like a keyword, the brackets may be what tells it from that. A division needs them.
     */
    private void dropSquareBrackets(List<Word> label) {
        if (label.get(0).is("[")
                && label.stream().noneMatch(word -> word.is("/"))
                && !Vocabulary.UNRESERVED.contains(label.get(0).previous().text())) {
            needless.add(label.get(0));
            needless.add(label.get(label.size() - 1));
        }
    }

    /** The sections' own punctuation is dropped and new is put in, which also mends what is missing. */
    private void merge(List<Section> sections) {
        boolean ofFolders = sections.get(0) instanceof RunSection;
        Word keyword = module.words(sections.get(0)).get(0);
        Piece head = out.add(piece(keyword)).onOwnLine(0);
        head.afterBlank &= !head.above.isEmpty();
        out.insert(":");
        int items = 0;
        for (Section section : sections) {
            Set<Word> starts = section.eContents().stream()
                    .map(item -> module.words(item).get(0))
                    .collect(Collectors.toSet());
            for (Word word : module.words(section)) {
                if (starts.contains(word) && items++ > 0) {
                    out.insert(ofFolders ? ";" : ",");
                    afterComma.remove(word);
                    if (ofFolders) {
                        piece(word).onOwnLine(head.text.length() + ": ".length());
                    }
                }
                if (word.element().orElseThrow() != section && !word.is(";")) {
                    write(word);
                } else if (word != keyword) {
                    out.drop(piece(word));
                }
            }
        }
        out.insert(";");
    }

    private void writeBody() {
        Automaton automaton = module.model().getBody() instanceof Automaton body ? body : null;
        List<Word> words = module.file()
                .wordsIn(
                        module.bodyStart().orElseThrow().offset(), module.last().end());
        Word afterStates = null;
        if (automaton != null) {
            if (words.get(0).element().orElseThrow() != automaton) {
                out.insert(RULES.getAutomatonAccess().getAutomatonKeyword_0().getValue());
            }
            if (automaton.getTransitions().stream().noneMatch(Transition::isInitial)) {
                afterStates = automaton.getTransitions().isEmpty()
                        ? module.last()
                        : module.words(automaton.getTransitions().get(0)).get(0);
            }
        }
        for (Word word : words) {
            if (automaton != null && word == afterStates) {
                out.insertLine(LeText.initial(automaton.getStates().get(0).getName()), Formatter.INDENT);
            }
            write(word);
        }
    }

    private void write(Word word) {
        Piece piece = piece(word);
        if (afterComma.contains(word) && !word.previous().is(",")) {
            out.insert(",");
        }
        if (piece.shape == Shape.PART) {
            piece.onOwnLine(0).afterBlank &= word != module.last();
        }
        if (afterBracket.contains(word)) {
            out.insert("(");
        }
        if (isNeedless(word)) {
            out.drop(piece);
        } else {
            out.add(piece);
        }
        if (beforeBracket.contains(word)) {
            Piece close = out.insert(")");
            close.trailing = piece.trailing;
            piece.trailing = null;
        }
        if (beforeSemicolon.contains(word)) {
            out.insert(";");
        }
    }

    /** Besides those noted: a comma that ends a list, and a colon that the grammar lets a text leave out. */
    private boolean isNeedless(Word word) {
        return needless.contains(word)
                || piece(word).shape == Shape.COMMA && piece(word.next()).shape == Shape.CLOSE
                || word.is(":")
                        && word.keyword()
                                .filter(GrammarUtil::isOptionalCardinality)
                                .isPresent();
    }

    private Piece piece(Word word) {
        return old.get(word.number());
    }
}
