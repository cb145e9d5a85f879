package org.lelang.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.index.Word;
import org.lelang.ide.structure.Outline;
import org.lelang.ui.show.FileInFront;
import org.lelang.ui.show.Looks;

/** The editor's page of the Outline view. The selection follows the caret, and the caret the selection. */
final class OutlinePage extends ContentOutlinePage {
    /** A tree with more lines under one module would take long to fill. */
    private static final int MOST_CHILDREN = 2_000;

    /** A line by its position, which stays the same from one text to the next, and so stays open or closed. */
    private record Row(int module, int child) {}

    private final LeEditor editor;
    private final ISelectionChangedListener caretListener = moved -> followCaret();
    private List<Outline.Item> items = List.of();
    private List<String> labels = List.of();
    private boolean following;

    OutlinePage(LeEditor editor) {
        this.editor = editor;
    }

    boolean isDisposed() {
        return getControl() != null && getControl().isDisposed();
    }

    @Override
    public void init(IPageSite site) {
        super.init(site);
        site.setSelectionProvider(new FileInFront(site.getPage()));
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        tree.setInput(this);
        IPostSelectionProvider caret = (IPostSelectionProvider) editor.getSelectionProvider();
        caret.addPostSelectionChangedListener(caretListener);
        tree.getControl().addDisposeListener(disposed -> caret.removePostSelectionChangedListener(caretListener));
        show(editor.outlined());
    }

    void show(List<Outline.Item> fresh) {
        if (getControl() == null || isDisposed()) {
            return;
        }
        int known = items.size();
        items = fresh;
        List<String> now = fresh.stream()
                .flatMap(module -> Stream.concat(Stream.of(module), module.children().stream()))
                .map(item -> item.word().text() + " " + item.detail())
                .toList();
        if (!now.equals(labels)) {
            labels = now;
            quietly(() -> {
                getTreeViewer().refresh();
                if (items.size() == 1 && known == 0) {
                    getTreeViewer().expandAll();
                }
            });
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!following && event.getStructuredSelection().getFirstElement() instanceof Row row) {
            Word word = item(row).word();
            editor.selectAndReveal(word.offset(), word.text().length());
        }
    }

    private void followCaret() {
        int caret = editor.caret();
        for (int module = 0; module < items.size(); module++) {
            if (holds(items.get(module), caret)) {
                List<Outline.Item> children = items.get(module).children();
                int child = IntStream.range(0, Math.min(children.size(), MOST_CHILDREN))
                        .filter(i -> holds(children.get(i), caret))
                        .findFirst()
                        .orElse(-1);
                Row row = new Row(module, child);
                quietly(() -> getTreeViewer().setSelection(new StructuredSelection(row), true));
            }
        }
    }

    /** Changes the tree without moving the caret. */
    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    private static boolean holds(Outline.Item item, int offset) {
        return item.start() <= offset && offset <= item.end();
    }

    private Outline.Item item(Row row) {
        Outline.Item module = items.get(row.module);
        return row.child < 0 ? module : module.children().get(row.child);
    }

    private final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return IntStream.range(0, items.size())
                    .mapToObj(module -> new Row(module, -1))
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            Row row = (Row) parent;
            return IntStream.range(0, Math.min(item(row).children().size(), MOST_CHILDREN))
                    .mapToObj(child -> new Row(row.module, child))
                    .toArray();
        }

        @Override
        public @Nullable Object getParent(Object element) {
            return element instanceof Row row && row.child >= 0 ? new Row(row.module, -1) : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return !item((Row) element).children().isEmpty();
        }
    }

    private final class Labels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            Outline.Item item = item((Row) element);
            return new StyledString(item.word().text())
                    .append(item.detail().isEmpty() ? "" : " : " + item.detail(), StyledString.DECORATIONS_STYLER);
        }

        @Override
        public Image getImage(Object element) {
            return Looks.icon(item((Row) element).kind());
        }
    }
}
