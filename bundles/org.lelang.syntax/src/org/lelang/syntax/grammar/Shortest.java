package org.lelang.syntax.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;

/** The fewest tokens that match a part of the grammar, as their types. Of equally short ways, the first counts. */
public final class Shortest {
    private static final Map<AbstractRule, List<Integer>> OF_RULE = ofRules();

    private static final Map<AbstractElement, List<Integer>> OF_ELEMENT = new ConcurrentHashMap<>();

    private Shortest() {}

    /** One match of an element, even if it is optional. */
    public static List<Integer> of(AbstractElement element) {
        return OF_ELEMENT.computeIfAbsent(element, key -> once(key, OF_RULE).orElseThrow());
    }

    /** What must still follow an element within its own rule. */
    public static List<Integer> after(AbstractElement element) {
        List<Integer> rest = new ArrayList<>();
        for (EObject part = element; part.eContainer() instanceof AbstractElement around; part = around) {
            if (around instanceof Group group) {
                List<AbstractElement> parts = group.getElements();
                rest.addAll(all(parts.subList(parts.indexOf(part) + 1, parts.size()), OF_RULE)
                        .orElseThrow());
            }
        }
        return rest;
    }

    /** Rules call each other, so this goes round until none gets shorter. */
    private static Map<AbstractRule, List<Integer>> ofRules() {
        Map<AbstractRule, List<Integer>> known = new HashMap<>();
        Map<AbstractRule, List<Integer>> before;
        do {
            before = Map.copyOf(known);
            for (ParserRule rule : GrammarUtil.allParserRules(LeGrammar.rules().getGrammar())) {
                all(List.of(rule.getAlternatives()), known).ifPresent(tokens -> known.put(rule, tokens));
            }
        } while (!known.equals(before));
        return before;
    }

    private static Optional<List<Integer>> once(AbstractElement element, Map<AbstractRule, List<Integer>> rules) {
        if (element instanceof Group group) {
            return all(group.getElements(), rules);
        } else if (element instanceof Alternatives choice) {
            return choice.getElements().stream()
                    .flatMap(one -> all(List.of(one), rules).stream())
                    .min(Comparator.comparingInt(List::size));
        } else if (element instanceof Assignment assignment) {
            return once(assignment.getTerminal(), rules);
        } else if (element instanceof RuleCall call && call.getRule() instanceof ParserRule rule) {
            return Optional.ofNullable(rules.get(rule));
        }
        return Optional.of(element instanceof Action ? List.of() : List.of(TokenTypes.of(element)));
    }

    private static Optional<List<Integer>> all(List<AbstractElement> elements, Map<AbstractRule, List<Integer>> rules) {
        List<Integer> tokens = new ArrayList<>();
        for (AbstractElement element : elements) {
            if (!GrammarUtil.isOptionalCardinality(element)) {
                Optional<List<Integer>> part = once(element, rules);
                if (part.isEmpty()) {
                    return part;
                }
                tokens.addAll(part.get());
            }
        }
        return Optional.of(List.copyOf(tokens));
    }
}
