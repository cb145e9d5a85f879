package org.lelang.ui.diagram.page;

import java.util.function.Supplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.lelang.automata.edit.LabelCompletion;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.document.Editable;

/** Completion, on Ctrl+Space, for a field in which part of a label is typed. */
public final class Completions {
    private Completions() {}

    /** Takes the key of the element that the field belongs to now, and the lead that {@link LabelCompletion} wants. */
    public static ContentProposalAdapter install(Text field, Editable document, Supplier<String> key, String lead) {
        IContentProposalProvider provider = (contents, caret) -> document.scene().map(Scene::chart).stream()
                .flatMap(chart -> chart.element(key.get()).stream()
                        .map(element -> LabelCompletion.at(
                                document::files, chart, element, lead, contents.substring(0, caret))))
                .flatMap(found -> found.all().stream().map(proposal -> {
                    String before = contents.substring(0, found.offset())
                            + proposal.snippet().text();
                    String label = proposal.symbol().isEmpty()
                            ? proposal.label()
                            : proposal.label() + " - " + proposal.detail();
                    return new ContentProposal(before + contents.substring(caret), label, null, before.length());
                }))
                .toArray(IContentProposal[]::new);
        ContentProposalAdapter adapter = new ContentProposalAdapter(
                field, new TextContentAdapter(), provider, KeyStroke.getInstance(SWT.CTRL, ' '), null);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        return adapter;
    }
}
