package org.lelang.ui.editor;

import java.nio.file.Path;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.index.Word;
import org.lelang.ide.navigate.Referent;
import org.lelang.ui.show.Places;

/** Makes a name a link to its declaration. */
final class DeclarationLinks extends AbstractHyperlinkDetector {
    private final LeEditor editor;

    DeclarationLinks(LeEditor editor) {
        this.editor = editor;
    }

    private record Link(IWorkbenchPage page, Word word, Referent target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(word.offset(), word.text().length());
        }

        @Override
        public String getTypeLabel() {
            return target.kind().word();
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Places.open(page, target.declaration());
        }
    }

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        Path file = editor.path();
        IWorkbenchPage page = editor.getSite().getPage();
        return editor.errands()
                .briefly(snapshot -> snapshot.wordAt(file, region.getOffset())
                        .flatMap(word -> Referent.of(snapshot, word)
                                .map(target -> new IHyperlink[] {new Link(page, word, target)})))
                .flatMap(links -> links)
                .orElse(null);
    }
}
