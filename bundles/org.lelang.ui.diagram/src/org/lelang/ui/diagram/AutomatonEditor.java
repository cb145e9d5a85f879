package org.lelang.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.diagram.page.DiagramPage;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.live.NestedView;
import org.osgi.service.prefs.BackingStoreException;

/**
 * One document as a diagram, as text, or as both side by side. The text editor owns the document, and with it the dirty
 * flag, saving and the undo history.
 *
 * <p>The two pages are shown in a sash of this editor's own. The inherited tab folder stays hidden, and only tells the
 * workbench whose commands and keys apply: those of the page that has the focus.
 */
public final class AutomatonEditor extends MultiPageEditorPart implements NestedView {
    public static final String ID = "org.lelang.ui.diagram.editor";

    private static final int DIAGRAM_PAGE = 0;
    private static final int TEXT_PAGE = 1;
    private static final String VIEW_KEY = "view";

    /** What is shown; in the order of the tabs. */
    public enum View {
        DIAGRAM("Diagram"),
        TEXT("Text"),
        BOTH("Side by Side");

        private final String title;

        View(String title) {
            this.title = title;
        }
    }

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Activator.ID);
    private final LeEditor text = new LeEditor() {
        @Override
        public void createPartControl(Composite parent) {
            diagram.startDrawing();
            super.createPartControl(parent);
        }

        @Override
        public void close(boolean save) {
            // The workbench knows only the outer editor.
            IWorkbenchPartSite site = AutomatonEditor.this.getSite();
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> site.getPage()
                    .closeEditor(AutomatonEditor.this, save));
        }
    };
    private final DiagramPage diagram = new DiagramPage(text, this::showText);
    private final List<Control> sides = new ArrayList<>();

    @SuppressWarnings("NullAway.Init")
    private CTabFolder tabs;

    @SuppressWarnings("NullAway.Init")
    private SashForm sash;

    public DiagramPage diagram() {
        return diagram;
    }

    public View view() {
        return View.values()[tabs.getSelectionIndex()];
    }

    @Override
    public boolean showsCallees() {
        return view() != View.TEXT && diagram.document().picture().isNested();
    }

    public void show(View view) {
        tabs.setSelection(view.ordinal());
        uncover();
        if (view != View.BOTH || getActivePage() < 0) {
            setActivePage(view == View.TEXT ? TEXT_PAGE : DIAGRAM_PAGE);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        setPartName(input.getName());
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite both = new Composite(parent, SWT.NONE);
        StackLayout stack = new StackLayout();
        both.setLayout(stack);
        tabs = new CTabFolder(both, SWT.BOTTOM | SWT.FLAT);
        stack.topControl = tabs;
        sash = new SashForm(tabs, SWT.HORIZONTAL | SWT.SMOOTH);
        for (View view : View.values()) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(view.title);
            tab.setControl(sash);
        }
        tabs.addListener(SWT.Selection, event -> choose(view()));
        return new Composite(both, SWT.NONE);
    }

    @Override
    protected IEditorSite createSite(IEditorPart page) {
        IEditorSite outer = getEditorSite();
        IActionBars bars = new PageBars(
                outer.getActionBars(),
                () -> outer.getActionBarContributor() instanceof EditorContributor menus && menus.serves(page));
        return new MultiPageEditorSite(this, page) {
            @Override
            public IActionBars getActionBars() {
                return bars;
            }
        };
    }

    /** The workbench has keys of its own that turn the page, and a page that takes commands must be in view. */
    @Override
    protected void pageChange(int page) {
        if (view() != View.BOTH) {
            tabs.setSelection(page);
            uncover();
        }
        super.pageChange(page);
    }

    @Override
    protected void createPages() {
        try {
            // The diagram is made from the text's document, so the text comes first, and is then moved up.
            addPage(text, getEditorInput());
            addPage(DIAGRAM_PAGE, diagram, getEditorInput());
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
        for (int page : new int[] {DIAGRAM_PAGE, TEXT_PAGE}) {
            Control side = getControl(page);
            setControl(page, new Composite(getContainer(), SWT.NONE));
            side.setParent(sash);
            side.moveBelow(null);
            side.addListener(SWT.Activate, event -> {
                if (getActivePage() != page && side.isVisible()) {
                    setActivePage(page);
                }
            });
            sides.add(side);
        }
        sash.setWeights(3, 2);
        show(View.values()[Math.floorMod(preferences.getInt(VIEW_KEY, 0), View.values().length)]);
        getSite().getService(IContextService.class).activateContext(ID);
    }

    /** Shows a view at the user's wish, and opens files in it from now on. */
    void choose(View view) {
        preferences.putInt(VIEW_KEY, view.ordinal());
        try {
            preferences.flush();
        } catch (BackingStoreException failure) {
            ILog.get().warn("Cannot remember the view of automata", failure);
        }
        show(view);
        setFocus();
    }

    /** Shows both, and moves the focus to the other one. */
    void switchSide() {
        int other = getActivePage() == TEXT_PAGE ? DIAGRAM_PAGE : TEXT_PAGE;
        if (view() == View.BOTH) {
            setActivePage(other);
            setFocus();
        } else {
            choose(other == TEXT_PAGE ? View.TEXT : View.DIAGRAM);
        }
    }

    /** Shows both, with the focus in the text. */
    void showBesideText() {
        show(View.BOTH);
        setActivePage(TEXT_PAGE);
    }

    /** A side that is only covered could still be given the focus. */
    private void uncover() {
        sides.get(DIAGRAM_PAGE).setVisible(view() != View.TEXT);
        sides.get(TEXT_PAGE).setVisible(view() != View.DIAGRAM);
        sash.layout();
    }

    private void showText() {
        if (view() == View.DIAGRAM) {
            show(View.BOTH);
        }
    }

    @Override
    protected void handlePropertyChange(int property) {
        if (property == PROP_INPUT && text.getEditorInput() != null && !sides.isEmpty()) {
            setInput(text.getEditorInput());
            setPartName(getEditorInput().getName());
            diagram.document().follow();
        }
        super.handlePropertyChange(property);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        diagram.finishTyping();
        text.doSave(monitor);
    }

    @Override
    public void doSaveAs() {
        diagram.finishTyping();
        text.doSaveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type.isInstance(this)) {
            return type.cast(this);
        }
        if (sides.isEmpty()) {
            return super.getAdapter(type);
        }
        if (type == IPropertySheetPage.class) {
            return type.cast(diagram.newPropertiesPage());
        }
        return type.isInstance(text) ? type.cast(text) : text.getAdapter(type);
    }
}
