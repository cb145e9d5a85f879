package org.lelang.ide.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.lelang.syntax.grammar.LeGrammar;

/** The lists that the grammar writes with commas. */
final class CommaLists {
    private static final Map<EClass, EStructuralFeature> OF_TYPE = find();

    private CommaLists() {}

    static Optional<EStructuralFeature> featureOf(EClass type) {
        return Optional.ofNullable(OF_TYPE.get(type));
    }

    /** A comma that is repeated together with an assignment separates the items of that feature. */
    private static Map<EClass, EStructuralFeature> find() {
        Map<EClass, EStructuralFeature> lists = new HashMap<>();
        for (Keyword comma : LeGrammar.keywords()) {
            if (comma.getValue().equals(",")
                    && comma.eContainer() instanceof AbstractElement group
                    && GrammarUtil.isMultipleCardinality(group)) {
                for (Assignment item : GrammarUtil.containedAssignments(group)) {
                    EClass type = (EClass) GrammarUtil.findCurrentType(item);
                    lists.put(type, type.getEStructuralFeature(item.getFeature()));
                }
            }
        }
        return Map.copyOf(lists);
    }
}
