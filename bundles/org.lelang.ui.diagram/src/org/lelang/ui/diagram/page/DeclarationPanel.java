package org.lelang.ui.diagram.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lelang.ide.refactor.Declarations;
import org.lelang.ide.refactor.Declarations.Declared;
import org.lelang.syntax.names.NameKind;
import org.lelang.ui.diagram.Activator;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.document.DiagramDocument;
import org.lelang.ui.diagram.forms.DeclarationEdits;
import org.lelang.ui.show.Background;
import org.lelang.ui.show.Looks;
import org.osgi.service.prefs.BackingStoreException;

/** Beside the canvas: the signals, variables, constants and parameters of the module shown. */
final class DeclarationPanel {
    private static final String WANTED_KEY = "declarations";

    /** On a narrower page it is shown only if the user asks. */
    private static final int NARROW = 700;

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Activator.ID);
    private final DiagramViewer viewer;
    private final SashForm sash;
    private final Composite panel;
    private final TableViewer table;
    private final Background reading;
    private final List<Deed> deeds;
    private boolean asked;

    /** Takes what is told whether the list has the focus, in which the keys that edit are its own. */
    DeclarationPanel(SashForm sash, DiagramViewer viewer, Consumer<Boolean> focused) {
        this.sash = sash;
        this.viewer = viewer;
        panel = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(panel);
        GridDataFactory.fillDefaults().span(1, 2).applyTo(new Label(panel, SWT.SEPARATOR | SWT.VERTICAL));
        sash.setWeights(3, 1);
        DeclarationEdits edits = new DeclarationEdits(viewer);
        Deed declare = new Deed(
                        "Declare…",
                        () -> edits.declare(selected().map(Declared::kind).orElse(NameKind.INPUT)))
                .when(this::isEditable)
                .icon("declare");
        Deed retype = onRow("Retype…", edits::retype).icon("retype");
        Deed rename = onRow("Rename…", edits::rename).icon("rename");
        Deed remove = onRow("Remove", edits::remove).icon("remove");
        deeds = List.of(declare, retype, rename, remove);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        MenuManager menu = new MenuManager();
        deeds.forEach(tools::add);
        deeds.forEach(menu::add);
        tools.createControl(panel);
        table = createTable();
        Control list = table.getControl();
        list.setMenu(menu.createContextMenu(list));
        panel.addDisposeListener(event -> {
            tools.dispose();
            menu.dispose();
        });
        Map<Integer, Deed> keys = Map.of(SWT.INSERT, declare, SWT.F2, rename, (int) SWT.DEL, remove);
        list.addListener(SWT.KeyDown, event -> Optional.ofNullable(keys.get(event.keyCode))
                .ifPresent(Deed::run));
        list.addListener(SWT.DefaultSelection, event -> retype.run());
        list.addListener(SWT.FocusIn, event -> focused.accept(true));
        list.addListener(SWT.FocusOut, event -> focused.accept(false));
        table.addSelectionChangedListener(event -> deeds.forEach(Deed::update));
        reading = new Background("Listing declarations", list, 0);
        viewer.document().addListener(touched -> update());
        sash.getParent().addListener(SWT.Resize, event -> update());
    }

    /** Shows it with the focus, or hides it. */
    void toggle() {
        asked = !panel.getVisible();
        preferences.putBoolean(WANTED_KEY, asked);
        try {
            preferences.flush();
        } catch (BackingStoreException failure) {
            ILog.get().warn("Cannot remember whether to show declarations", failure);
        }
        update();
        (asked ? table.getControl() : viewer.getControl()).setFocus();
    }

    private TableViewer createTable() {
        Composite holder = new Composite(panel, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        TableViewer list = new TableViewer(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        list.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(list);
        TableViewerColumn column = new TableViewerColumn(list, SWT.NONE);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(1));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return ((Declared) row).text();
            }

            @Override
            public Image getImage(Object row) {
                return Looks.icon(((Declared) row).kind());
            }

            @Override
            public String getToolTipText(Object row) {
                return (((Declared) row).kind().word() + " " + getText(row) + "\n" + ((Declared) row).comment())
                        .strip();
            }
        });
        return list;
    }

    private void update() {
        DiagramDocument document = viewer.document();
        boolean shown = asked
                || preferences.getBoolean(WANTED_KEY, true) && sash.getParent().getSize().x >= NARROW;
        if (shown != panel.getVisible()) {
            panel.setVisible(shown);
            sash.layout();
        }
        deeds.forEach(Deed::update);
        String module = document.module();
        document.drawing()
                .filter(any -> shown && !document.isBroken())
                .ifPresent(drawing -> reading.start(
                        progress -> DeclarationEdits.of(drawing.source(), module)
                                .map(Declarations::all)
                                .orElse(List.of()),
                        this::list));
    }

    /** A declaration that is new gets the selection; else that stays at its name. */
    private void list(List<Declared> rows) {
        List<?> old = table.getInput() instanceof List<?> input ? input : List.of();
        if (!rows.equals(old)) {
            Set<String> known = old.stream().map(row -> ((Declared) row).name()).collect(Collectors.toSet());
            List<Declared> added =
                    rows.stream().filter(row -> !known.contains(row.name())).toList();
            Optional<String> name = (added.size() == 1 ? Optional.of(added.get(0)) : selected()).map(Declared::name);
            table.setInput(rows);
            table.setSelection(
                    new StructuredSelection(rows.stream()
                            .filter(row -> name.equals(Optional.of(row.name())))
                            .limit(1)
                            .toList()),
                    true);
        }
    }

    private boolean isEditable() {
        return !viewer.document().isBroken() && !viewer.document().module().isEmpty();
    }

    private Optional<Declared> selected() {
        return Optional.ofNullable((Declared) table.getStructuredSelection().getFirstElement());
    }

    private Deed onRow(String text, Consumer<Declared> work) {
        return new Deed(text, () -> selected().ifPresent(work))
                .when(() -> isEditable() && selected().isPresent());
    }
}
