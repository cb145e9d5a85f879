package org.lelang.ide.assist;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementCalculator;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.lelang.base.DeepStack;
import org.lelang.ide.index.GrammarRoles;
import org.lelang.ide.index.Role;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.TokenTypes;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.ide.contentassist.antlr.LeParser;
import org.lelang.syntax.ide.contentassist.antlr.internal.InternalLeLexer;
import org.lelang.syntax.ide.contentassist.antlr.internal.InternalLeParser;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.services.LeGrammarAccess;

/** What the grammar lets come next at a place, as Xtext's parser for content assist finds it. */
final class Follow {

    /** The tokens of "module M:". */
    private static final int HEAD = 3;

    private static final Injector XTEXT = Guice.createInjector(binder -> {
        binder.bind(LeGrammarAccess.class).toInstance(LeGrammar.rules());
        binder.bind(IGrammarAccess.class).toInstance(LeGrammar.rules());
        binder.bind(IContentAssistParser.class).to(LeadParser.class);
        binder.bind(Lexer.class)
                .annotatedWith(com.google.inject.name.Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .to(InternalLeLexer.class);
    });

    /** It reads the names of token types, with a space between them, so that no word's reading is left to it. */
    static final class LeadParser extends LeParser {
        private static final List<String> TYPES = List.of(InternalLeParser.tokenNames);

        @Override
        protected TokenSource createTokenSource(String lead) {
            Iterator<String> names =
                    Stream.of(lead.split(" ")).filter(name -> !name.isEmpty()).iterator();
            return new TokenSource() {
                @Override
                public org.antlr.runtime.Token nextToken() {
                    return names.hasNext() ? new CommonToken(TYPES.indexOf(names.next()), "") : CommonToken.EOF_TOKEN;
                }

                @Override
                public String getSourceName() {
                    return "LE";
                }
            };
        }
    }

    private final Set<AbstractElement> elements;

    private Follow(Set<AbstractElement> elements) {
        this.elements = elements;
    }

    static Follow at(ParsedFile file, int offset) {
        List<String> lead = new ArrayList<>(
                file.leadTo(offset).stream().map(TokenTypes::name).toList());

        String last = lead.isEmpty() ? "" : lead.get(lead.size() - 1).replace("'", "");
        if (Vocabulary.UNRESERVED.contains(last)) {
            // With nothing after it, Xtext also takes this keyword for a name wherever one could stand.
            Set<AbstractElement> own = new HashSet<>();
            List<Keyword> readings = new Follow(after(lead.subList(0, lead.size() - 1)))
                    .keywords().stream()
                            .filter(keyword -> keyword.getValue().equals(last))
                            .toList();
            if (!readings.isEmpty() && readings.stream().allMatch(keyword -> addAfter(keyword, own))) {
                return new Follow(own);
            }
        }
        Follow follow = new Follow(after(lead));
        if (follow.starts(LeGrammar.rules().getRunFolderRule())
                && follow.starts(LeGrammar.rules().getSectionRule())) {
            // Xtext does not see past a section that may go on. What follows any section also follows the module's
            // head.
            follow.elements.addAll(after(lead.subList(0, HEAD)));
        }
        return follow;
    }

    /** Whether a rule can start here. */
    boolean starts(AbstractRule rule) {
        return elements.stream().anyMatch(element -> element instanceof RuleCall call && call.getRule() == rule);
    }

    /** The keywords and signs, in their clean spellings. */
    List<Keyword> keywords() {
        return LeGrammar.keywords().stream()
                .filter(keyword -> elements.contains(keyword)
                        && LeGrammar.cleanSpelling(keyword).equals(keyword.getValue()))
                .toList();
    }

    boolean has(String keyword) {
        return keywords().stream().anyMatch(found -> found.getValue().equals(keyword));
    }

    /** What a name would be here. */
    Set<Role> roles() {
        Set<Role> roles = elements.stream()
                .flatMap(
                        element -> element instanceof Assignment name ? GrammarRoles.of(name).stream() : Stream.empty())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Role.class)));
        if (starts(LeGrammar.rules().getOperandRule()) && !roles.contains(Role.ACTUAL)) {
            roles.add(Role.TEST);
        }
        return roles;
    }

    /** Adds what can come after an element in its own rule, and tells whether the rule must go on. */
    private static boolean addAfter(AbstractElement element, Set<AbstractElement> elements) {
        FollowElementCalculator first = new FollowElementCalculator();
        first.setAcceptor(next -> {
            elements.add(next);
            if (next instanceof Assignment assignment) {
                elements.addAll(GrammarUtil.containedKeywords(assignment));
            }
        });
        for (EObject part = element; part.eContainer() instanceof AbstractElement around; part = around) {
            List<AbstractElement> parts = around instanceof Group group ? group.getElements() : List.of();
            for (int i = parts.indexOf(part) + 1; i < parts.size(); i++) {
                if (!first.doSwitch(parts.get(i))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Set<AbstractElement> after(List<String> lead) {
        return DeepStack.call(() -> {
            Set<AbstractElement> elements = new HashSet<>();
            XTEXT.getInstance(FollowElementComputer.class)
                    .computeFollowElements(
                            XTEXT.getInstance(IContentAssistParser.class)
                                    .getFollowElements(String.join(" ", lead), true),
                            elements);
            return elements;
        });
    }
}
