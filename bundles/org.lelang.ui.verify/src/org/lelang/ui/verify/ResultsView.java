package org.lelang.ui.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.LeUi;
import org.lelang.ui.follow.Followers;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.show.FileInFront;
import org.lelang.ui.show.Looks;
import org.lelang.ui.show.Places;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.verify.property.BadQuestion;

/**
 * The questions asked so far, the latest first, each with its answer. They outlast a restart, but their answers do not.
 * Closing the view cancels those under way.
 */
@SuppressWarnings("NullAway.Init")
public final class ResultsView extends ViewPart {
    public static final String ID = "org.lelang.ui.verify.results";
    private static final String BUNDLE = "org.lelang.ui.verify";

    private static final String QUESTION = "question";

    private final List<Inquiry> inquiries = new ArrayList<>();
    private final IResourceChangeListener saves = this::resourcesChanged;
    private final Action open = action("Open Result", "play", this::openSelected);
    private final Action again = action("Ask Again", "reset", () -> selected().ifPresent(this::restart));
    private final Action stop = action("Stop", "stop", () -> selected().ifPresent(Inquiry::stop));
    private final Action clear = action("Clear", "clear", this::clearFinished);
    private final Action save =
            action("Save in Project", "save", () -> selected().ifPresent(this::save));
    private TableViewer table;

    static void ask(Question question) {
        Places.page().ifPresent(page -> {
            try {
                ((ResultsView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE)).add(question);
            } catch (PartInitException failure) {
                LeUi.show("Cannot open the Verification view", failure);
            }
        });
    }

    @Override
    public void init(IViewSite site, @Nullable IMemento state) throws PartInitException {
        super.init(site, state);
        for (IMemento stored : state == null ? new IMemento[0] : state.getChildren(QUESTION)) {
            try {
                StoredQuestions.read(
                                String.valueOf(stored.getTextData()),
                                ResourcesPlugin.getWorkspace().getRoot())
                        .forEach(question -> inquiries.add(inquiry(question)));
            } catch (BadQuestion unreadable) {
                // A later release stored it; the others still open.
            }
        }
    }

    @Override
    public void saveState(IMemento state) {
        inquiries.stream()
                .flatMap(inquiry -> stored(inquiry).stream())
                .distinct()
                .forEach(line -> state.createChild(QUESTION).putTextData(line));
    }

    @Override
    public void createPartControl(Composite parent) {
        getSite().setSelectionProvider(new FileInFront(getSite().getPage()));
        TableColumnLayout layout = new TableColumnLayout();
        parent.setLayout(layout);
        table = new TableViewer(parent, SWT.FULL_SELECTION);
        table.getTable().setHeaderVisible(true);
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), parent);
        column(
                layout,
                "Question",
                2,
                ColumnLabelProvider.createTextImageProvider(
                        row -> ((Inquiry) row).getName(), row -> images.createImageWithDefault(icon((Inquiry) row))));
        column(
                layout,
                "Answer",
                3,
                ColumnLabelProvider.createTextProvider(
                        row -> (((Inquiry) row).isOutdated() ? "(Files have changed since.) " : "")
                                + ((Inquiry) row).answer().text()));
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setInput(inquiries);
        table.addOpenListener(event -> openSelected());
        table.addSelectionChangedListener(event -> updateActions());
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fillMenu);
        table.getControl().setMenu(menu.createContextMenu(table.getControl()));
        Stream.of(open, again, stop, save, clear)
                .forEach(getViewSite().getActionBars().getToolBarManager()::add);
        updateActions();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == TableViewer.class ? type.cast(table) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
        inquiries.forEach(Inquiry::discard);
        inquiries.forEach(Followers.ALL::remove);
        super.dispose();
    }

    private static Optional<String> stored(Inquiry inquiry) {
        return StoredQuestions.text(
                inquiry.question(), ResourcesPlugin.getWorkspace().getRoot());
    }

    private void save(Inquiry inquiry) {
        try {
            IFile file = StoredQuestions.save(inquiry.question());
            setContentDescription("Saved in " + file.getName() + ". Verify on that file asks its questions.");
        } catch (CoreException failure) {
            LeUi.show("Cannot save the question", failure);
        }
    }

    private Inquiry inquiry(Question question) {
        Inquiry inquiry = new Inquiry(
                question,
                answered -> later(() -> {
                    if (answered.answer().opensAtOnce()) {
                        answered.answer().followUps().get(0).action().run();
                    }
                }),
                () -> later(() -> {}));
        Followers.ALL.add(inquiry);
        return inquiry;
    }

    private void add(Question question) {
        Inquiry inquiry = inquiry(question);
        inquiries.stream()
                .filter(old ->
                        stored(old).equals(stored(inquiry)) && old.getName().equals(inquiry.getName()))
                .forEach(Inquiry::leaveMargin);
        inquiries.add(0, inquiry);
        restart(inquiry);
        table.setSelection(new StructuredSelection(inquiry), true);
    }

    private void restart(Inquiry inquiry) {
        inquiry.start();
        refresh();
    }

    private void openSelected() {
        followUps().stream().findFirst().ifPresent(followUp -> followUp.action().run());
    }

    private void clearFinished() {
        List<Inquiry> finished =
                inquiries.stream().filter(inquiry -> !inquiry.isRunning()).toList();
        finished.forEach(Followers.ALL::remove);
        finished.forEach(Inquiry::discard);
        inquiries.removeAll(finished);
        refresh();
    }

    private void fillMenu(IMenuManager menu) {
        followUps().forEach(followUp -> menu.add(action(followUp.label().get(), "play", followUp.action())));
        menu.add(new Separator());
        Stream.of(again, stop, save, clear).forEach(menu::add);
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (SavedTexts.mayChange(event.getDelta())) {
            later(() -> inquiries.forEach(Inquiry::filesChanged));
        }
    }

    /** Runs on the UI thread if the view is still open, and then shows the rows as they are. */
    private void later(Runnable change) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!table.getControl().isDisposed()) {
                    change.run();
                    refresh();
                }
            });
        }
    }

    private void refresh() {
        table.refresh();
        updateActions();
    }

    private void updateActions() {
        open.setEnabled(!followUps().isEmpty());
        again.setEnabled(selected().filter(inquiry -> !inquiry.isRunning()).isPresent());
        stop.setEnabled(selected().filter(Inquiry::isRunning).isPresent());
        save.setEnabled(selected().flatMap(ResultsView::stored).isPresent());
        clear.setEnabled(!inquiries.isEmpty());
        setContentDescription(followUps().stream()
                .findFirst()
                .map(first -> "Double-click: " + first.label().get())
                .orElse(" "));
    }

    private Optional<Inquiry> selected() {
        return Optional.ofNullable((Inquiry) table.getStructuredSelection().getFirstElement());
    }

    private List<Answer.FollowUp> followUps() {
        return selected().map(inquiry -> inquiry.answer().followUps()).orElse(List.of());
    }

    private void column(TableColumnLayout layout, String title, int weight, ColumnLabelProvider labels) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(labels);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    }

    private static ImageDescriptor icon(Inquiry inquiry) {
        return switch (inquiry.isOutdated() && !inquiry.isRunning()
                ? Answer.Kind.UNKNOWN
                : inquiry.answer().kind()) {
            case RUNNING -> Looks.svg(BUNDLE, "running");
            case GOOD -> Looks.svg(Simulator.ID, "passed");
            case BAD -> Looks.svg(Simulator.ID, "failed");
            case UNKNOWN -> Looks.svg(BUNDLE, "unknown");
        };
    }

    private static Action action(String label, String icon, Runnable work) {
        return Looks.action(label, Looks.svg(Simulator.ID, icon), work);
    }
}
