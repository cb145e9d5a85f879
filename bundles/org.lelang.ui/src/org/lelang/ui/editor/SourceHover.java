package org.lelang.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Diagnostic;
import org.lelang.base.Progress;
import org.lelang.ide.index.Word;
import org.lelang.ide.navigate.Explanation;
import org.lelang.ide.navigate.Hovers;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ui.show.Looks;

/** Shows the problems at the pointer, and explains the word there. Eclipse asks it off the UI thread. */
final class SourceHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private final LeEditor editor;

    SourceHover(LeEditor editor) {
        this.editor = editor;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Path file = editor.path();
        return editor.errands()
                .briefly(snapshot -> snapshot.index(file).orElseThrow())
                .flatMap(index -> index.wordBefore(offset))
                .map(Word::next)
                .filter(word -> word.offset() <= offset && offset < word.end())
                .map(word -> new Region(word.offset(), word.text().length()))
                .orElse(new Region(offset, 0));
    }

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        List<String> parts = new ArrayList<>();
        for (Diagnostic problem : editor.problemsIn(region.getOffset(), 0)) {
            parts.add(Looks.html(
                    problem.message() + (QuickFixes.exist(problem.code()) ? "\nQuick Fix can mend this." : "")));
        }
        // F2 asks on the UI thread, which must not wait for a build.
        Path file = editor.path();
        Optional<Explanation> explanation = Display.getCurrent() == null
                ? Hovers.at(editor.snapshot(), file, region.getOffset(), Progress.NONE)
                : editor.errands()
                        .briefly(snapshot -> Hovers.withoutBuild(snapshot, file, region.getOffset()))
                        .flatMap(found -> found);
        explanation
                .filter(found -> found.word().offset() <= region.getOffset()
                        && region.getOffset() < found.word().end())
                .ifPresent(found -> parts.add(Stream.of(
                                "<b>" + Looks.html(found.title()) + "</b>",
                                Looks.html(found.comment()),
                                Looks.html(String.join("\n", found.facts())))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("<br>"))));
        return parts.isEmpty() ? null : String.join("<br><br>", parts);
    }

    @Deprecated
    @Override
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
    }
}
