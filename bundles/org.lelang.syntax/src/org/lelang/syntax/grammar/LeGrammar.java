package org.lelang.syntax.grammar;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.services.LeGrammarAccess;

/** The grammar, loaded on first use. It is wired by hand: starting Guice would take longer than most commands. */
public final class LeGrammar {
    private static final LeGrammarAccess RULES = load();

    private static final Set<EObject> IN_NAME = Set.copyOf(EcoreUtil2.eAllContentsAsList(RULES.getNameRule()));
    private static final List<Keyword> KEYWORDS = findKeywords();

    private static final Map<String, String> CLEAN = KEYWORDS.stream()
            .collect(
                    Collectors.toUnmodifiableMap(Keyword::getValue, LeGrammar::cleanSpelling, (first, other) -> first));

    private LeGrammar() {}

    public static LeGrammarAccess rules() {
        return RULES;
    }

    /** Each place where the parser's rules have a keyword or a sign, but for the list of those that may be names. */
    public static List<Keyword> keywords() {
        return KEYWORDS;
    }

    private static List<Keyword> findKeywords() {
        return GrammarUtil.allParserRules(RULES.getGrammar()).stream()
                .flatMap(rule -> GrammarUtil.containedKeywords(rule).stream())
                .filter(keyword -> !isName(keyword))
                .toList();
    }

    /** The words that a rule has as keywords of its own, each once. */
    public static List<String> wordsOf(AbstractRule rule) {
        return GrammarUtil.containedKeywords(rule).stream()
                .map(Keyword::getValue)
                .filter(Vocabulary::isWord)
                .distinct()
                .toList();
    }

    /** Whether an element of the grammar lies in the rule that says what a name may be. */
    public static boolean isName(EObject element) {
        return IN_NAME.contains(element);
    }

    /** Alternatives that are all bare keywords are spellings of one thing, and the first is the clean one. */
    public static String cleanSpelling(Keyword keyword) {
        return keyword.eContainer() instanceof Alternatives spellings
                        && !(spellings.eContainer() instanceof Assignment)
                        && spellings.getElements().stream().allMatch(Keyword.class::isInstance)
                ? ((Keyword) spellings.getElements().get(0)).getValue()
                : keyword.getValue();
    }

    /** The same for an operator as it is written. */
    public static String cleanSpelling(String operator) {
        return CLEAN.getOrDefault(operator, operator);
    }

    /** The place of a kind of section in a clean header, which is its place in the grammar. */
    public static int rank(EClass section) {
        return GrammarUtil.containedRuleCalls(RULES.getSectionRule()).stream()
                .map(call -> call.getRule().getType().getClassifier())
                .toList()
                .indexOf(section);
    }

    private static LeGrammarAccess load() {
        XtextPackage.eINSTANCE.eClass();
        LePackage.eINSTANCE.eClass();
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        return new LeGrammarAccess(new GrammarProvider("org.lelang.syntax.Le", XtextResourceSet::new));
    }
}
