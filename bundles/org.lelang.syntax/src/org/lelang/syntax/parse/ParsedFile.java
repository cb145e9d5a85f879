package org.lelang.syntax.parse;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.syntax.le.LeFile;

/**
 * A source file as an EMF model.
 *
 * @param model whole if there are no errors; otherwise what the parser could recover, in which any feature may be unset
 * @param errors at most one for each module
 */
public record ParsedFile(SourceText source, LeFile model, List<Diagnostic> errors) {
    public static final String EXTENSION = ".le";

    public ParsedFile {
        errors = List.copyOf(errors);
    }

    /** The whole text of an element, without the comments and space around it. */
    public Location locate(EObject element) {
        return locate(NodeModelUtils.getNode(element));
    }

    /** The text of a feature's first value, or of the element if that has none. */
    public Location locate(EObject element, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return nodes.isEmpty() ? locate(element) : locate(nodes.get(0));
    }

    /** The first word of an element. */
    public Location locateKeyword(EObject element) {
        for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return locate(leaf);
            }
        }
        return locate(element);
    }

    private Location locate(INode node) {
        int offset = node.getOffset();
        return source.locate(offset, node.getTotalEndOffset() - offset);
    }
}
