package org.lelang.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.format.Formatter;

/** Plugs the services of LE into the editor's viewer. */
final class LeViewerConfiguration extends TextSourceViewerConfiguration {
    private static final int ASSIST_DELAY = 150;

    private final LeEditor editor;
    private final NameColours colours;

    LeViewerConfiguration(LeEditor editor, IPreferenceStore preferences, NameColours colours) {
        super(preferences);
        this.editor = editor;
        this.colours = colours;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        Highlighter highlighter = new Highlighter(colours);
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    /** The text editor's own checks the spelling. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        AssistProcessor processor = new AssistProcessor(editor);
        ContentAssistant assistant = new PreparedAssistant(processor);
        assistant.setContentAssistProcessor(processor, IDocument.DEFAULT_CONTENT_TYPE);
        assistant.addCompletionListener(processor);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(ASSIST_DELAY);
        assistant.enableColoredLabels(true);
        assistant.setInformationControlCreator(LeViewerConfiguration::description);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        FixProcessor processor = new FixProcessor(editor);
        QuickAssistAssistant assistant = new QuickAssistAssistant() {
            @Override
            public @Nullable String showPossibleQuickAssists() {
                processor.prepare(() ->
                        Optional.ofNullable(super.showPossibleQuickAssists()).ifPresent(editor::tell));
                return null;
            }
        };
        assistant.setQuickAssistProcessor(processor);
        assistant.setInformationControlCreator(LeViewerConfiguration::description);
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new SourceHover(editor);
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return Stream.concat(
                        Stream.of(new DeclarationLinks(editor)),
                        Stream.ofNullable(super.getHyperlinkDetectors(viewer)).flatMap(Stream::of))
                .toArray(IHyperlinkDetector[]::new);
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new AutoIndent(editor)};
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return Formatter.INDENT;
    }

    @Override
    public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {" ".repeat(Formatter.INDENT), "\t", ""};
    }

    private static IInformationControl description(Shell parent) {
        return new DefaultInformationControl(parent, false);
    }
}
