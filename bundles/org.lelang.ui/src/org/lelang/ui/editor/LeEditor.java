package org.lelang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.structure.Outline;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.workspace.OpenSources;

/** The text editor of LE. It needs no more than an editor site, so it can be a page of another editor. */
public class LeEditor extends EncodedEditor {
    public static final String ID = "org.lelang.ui.editor";

    private static final String BRACKETS = "org.lelang.ui.matchingBrackets";
    private static final String BRACKET_COLOUR = "org.lelang.ui.matchingBracketsColour";

    private final NameColours colours = new NameColours();
    private final ProblemAnnotations problems = new ProblemAnnotations(this);
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final Errands errands = new Errands(this);
    private @Nullable Analysis analysis;
    private @Nullable OutlinePage outline;
    private List<Outline.Item> outlined = List.of();

    public LeEditor() {
        setSourceViewerConfiguration(new LeViewerConfiguration(this, getPreferenceStore(), colours));
    }

    /** The text editor that a part is or holds. */
    public static Optional<LeEditor> of(@Nullable IWorkbenchPart part) {
        return Optional.ofNullable(part).map(found -> found.getAdapter(LeEditor.class));
    }

    public ISourceViewer viewer() {
        return getSourceViewer();
    }

    /** Where the file is. A text that is no local file, such as an old revision, gets a place where none is. */
    public Path path() {
        IEditorInput input = getEditorInput();
        return Optional.ofNullable(ResourceUtil.getFile(input))
                .flatMap(LeProjects::pathOf)
                .or(() -> Optional.ofNullable(Adapters.adapt(input, IURIEditorInput.class))
                        .map(located -> URIUtil.toPath(located.getURI()))
                        .map(IPath::toPath))
                .map(FileNames::normal)
                .orElseGet(() ->
                        FileNames.normal(Path.of("untitled", input.getName().replaceAll("[^\\w.]", "_"))));
    }

    /** The files as they are now, this editor's text among them. */
    public Snapshot snapshot() {
        return OpenSources.snapshot(path(), document().get());
    }

    /** The text with its lines, which needs no parse. */
    public SourceText source() {
        return new SourceText(path(), document().get());
    }

    public Errands errands() {
        return errands;
    }

    /** It may parse the text. Commands use {@link #errands} instead. */
    public SourceIndex index() {
        return OpenSources.index(path(), document().get());
    }

    /** The index of the text as it is, if the analysis has made it yet. */
    Optional<SourceIndex> readyIndex() {
        return Optional.ofNullable(analysis).flatMap(Analysis::index).filter(index -> index.text()
                .equals(document().get()));
    }

    /** The offset at which the selection starts. */
    public int caret() {
        return viewer().getSelectedRange().x;
    }

    /** The name of the module at the caret, as of the last pause in typing. */
    public String currentModule() {
        return Optional.ofNullable(analysis)
                .flatMap(Analysis::index)
                .flatMap(index -> index.moduleAt(caret()))
                .map(ModuleIndex::name)
                .orElse("");
    }

    /** The problems that touch a range. */
    public List<Diagnostic> problemsIn(int offset, int length) {
        return problems.in(offset, length);
    }

    /** The listener runs on the UI thread after each compilation of the text. */
    public void addCompiledListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeCompiledListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Keeps the problems up to date while another control that shows them is in sight, even if the text is not. */
    public void showAlsoIn(Control control) {
        if (analysis != null) {
            analysis.showIn(control);
        }
    }

    /** Says on the status line why a command did nothing. */
    public void tell(String message) {
        setStatusLineErrorMessage(message);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            if (outline == null || outline.isDisposed()) {
                outline = new OutlinePage(this);
            }
            return type.cast(outline);
        }
        if (type == SourceViewerConfiguration.class) {
            return type.cast(getSourceViewerConfiguration());
        }
        return type == LeEditor.class || type == ITextEditor.class ? type.cast(this) : super.getAdapter(type);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) viewer();
        ProjectionSupport folding = new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors());
        folding.addSummarizableAnnotationType(ProblemAnnotations.ERROR);
        folding.addSummarizableAnnotationType(ProblemAnnotations.WARNING);
        folding.install();
        viewer.getTextWidget().addDisposeListener(event -> folding.dispose());
        viewer.doOperation(ProjectionViewer.TOGGLE);
        analysis = new Analysis(this, colours, problems);
    }

    /** Eclipse lets a tenth of a second or more pass before it builds, which is longer than the build takes. */
    @Override
    protected void editorSaved() {
        super.editorSaved();
        Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
    }

    @Override
    public void dispose() {
        if (analysis != null) {
            analysis.dispose();
        }
        super.dispose();
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        EditorsUI.getPreferenceStore().setDefault(BRACKETS, true);
        EditorsUI.getPreferenceStore().setDefault(BRACKET_COLOUR, "128,128,128");
        support.setCharacterPairMatcher(new BracketMatcher(this));
        support.setMatchingCharacterPainterPreferenceKeys(BRACKETS, BRACKET_COLOUR);
        super.configureSourceViewerDecorationSupport(support);
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"org.lelang.ui.editorScope"});
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    protected void createActions() {
        super.createActions();
        IAction usual = getAction(ITextEditorActionConstants.RULER_CLICK);
        setAction(ITextEditorActionConstants.RULER_CLICK, new RulerClick(this, getVerticalRuler(), usual));
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        super.editorContextMenuAboutToShow(menu);
        for (String command : List.of("openDeclaration", "references", "rename", "format", "toggleComment")) {
            menu.appendToGroup(
                    ITextEditorActionConstants.GROUP_EDIT,
                    new CommandContributionItem(new CommandContributionItemParameter(
                            getSite(), null, LeUi.ID + "." + command, CommandContributionItem.STYLE_PUSH)));
        }
    }

    void showOutline(List<Outline.Item> items) {
        outlined = items;
        if (outline != null) {
            outline.show(items);
        }
    }

    /** As of the last pause in typing. */
    List<Outline.Item> outlined() {
        return outlined;
    }

    void otherFileChanged() {
        if (analysis != null) {
            analysis.otherFileChanged();
        }
    }

    void compiled() {
        listeners.forEach(Runnable::run);
    }
}
