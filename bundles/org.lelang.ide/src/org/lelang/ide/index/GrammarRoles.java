package org.lelang.ide.index;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.LePackage;

/** The role of each place of the grammar. */
public final class GrammarRoles {
    private static final Map<EStructuralFeature, Role> OF_NAMES = Map.ofEntries(
            Map.entry(LePackage.Literals.LE_MODULE__NAME, Role.DECLARATION),
            Map.entry(LePackage.Literals.SIGNAL_DECL__NAME, Role.DECLARATION),
            Map.entry(LePackage.Literals.STATE__NAME, Role.DECLARATION),
            Map.entry(LePackage.Literals.RUN__MODULE, Role.CALLEE),
            Map.entry(LePackage.Literals.RUN_FOLDER__MODULE, Role.FOLDER_OF),
            Map.entry(LePackage.Literals.CONST_DECL__NAME, Role.DECLARATION),
            Map.entry(LePackage.Literals.VARIABLE_DECL__NAME, Role.DECLARATION),
            Map.entry(LePackage.Literals.INDEX_DECL__NAME, Role.DECLARATION),
            Map.entry(LePackage.Literals.TRAP__NAME, Role.DECLARATION),
            Map.entry(LePackage.Literals.EXIT__TRAP, Role.EXIT),
            Map.entry(LePackage.Literals.CALL__FUNCTION, Role.FUNCTION),
            Map.entry(LePackage.Literals.EMITTED__SIGNAL, Role.EMIT),
            Map.entry(LePackage.Literals.ASSIGN__VARIABLE, Role.ASSIGN),
            Map.entry(LePackage.Literals.VALUE_OF__SIGNAL, Role.VALUE),
            Map.entry(LePackage.Literals.RENAMING__ACTUAL, Role.ACTUAL),
            Map.entry(LePackage.Literals.RENAMING__FORMAL, Role.FORMAL),
            Map.entry(LePackage.Literals.TRANSITION__SOURCE, Role.SOURCE),
            Map.entry(LePackage.Literals.TRANSITION__TARGET, Role.TARGET));

    private GrammarRoles() {}

    /** That of the name which an assignment of the grammar takes, if it takes one. */
    public static Optional<Role> of(Assignment assignment) {
        return Optional.ofNullable(
                GrammarUtil.findCurrentType(assignment) instanceof EClass type
                        ? OF_NAMES.get(type.getEStructuralFeature(assignment.getFeature()))
                        : null);
    }

    public static Role of(Keyword keyword, EObject element) {
        if (Vocabulary.isWord(keyword.getValue())) {
            return Role.KEYWORD;
        }
        if (element instanceof Block) {
            return Role.BLOCK;
        }
        return element instanceof Group ? Role.GROUP : Role.NONE;
    }

    /** That of a name, by its feature, or else by the feature that holds its element. Any other is an operand. */
    static Role ofName(ILeafNode leaf, EObject element) {
        String feature = ((Assignment) leaf.getParent().getGrammarElement().eContainer()).getFeature();
        Role own = OF_NAMES.get(element.eClass().getEStructuralFeature(feature));
        return own != null ? own : OF_NAMES.getOrDefault(element.eContainingFeature(), Role.TEST);
    }
}
