package org.lelang.ui.commands;

import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.ide.navigate.Reference;
import org.lelang.ide.navigate.References;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.LeUi;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.show.Background;
import org.lelang.ui.show.FileInFront;
import org.lelang.ui.show.Places;

/** Lists the places that declare and use a name. Opening a line shows that place. */
public final class ReferencesView extends ViewPart {
    public static final String ID = "org.lelang.ui.references";

    @SuppressWarnings("NullAway.Init")
    private TableViewer table;

    @SuppressWarnings("NullAway.Init")
    private Background background;

    static void search(LeEditor editor, Referent target) {
        Snapshot snapshot = editor.snapshot();
        try {
            ((ReferencesView) editor.getSite().getPage().showView(ID)).search(snapshot, target);
        } catch (PartInitException failure) {
            LeUi.show("Cannot open the References view", failure);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        getSite().setSelectionProvider(new FileInFront(getSite().getPage()));
        table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.getTable().setHeaderVisible(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        column("Place", 220, reference -> {
            Location at = reference.word().location();
            return FileNames.name(at.file()) + ":" + at.line();
        });
        column("Use", 110, reference -> reference.kind().name().toLowerCase(Locale.ROOT));
        column("Text", 500, Reference::line);
        table.addOpenListener(event -> {
            if (table.getStructuredSelection().getFirstElement() instanceof Reference reference) {
                Places.open(getSite().getPage(), reference.word().location());
            }
        });
        background = new Background("Finding references", table.getControl(), 0);
        setContentDescription("Put the caret on a name, and choose Source > References.");
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    private void search(Snapshot snapshot, Referent target) {
        String name = target.kind().word() + " " + target.name();
        setContentDescription("Searching for " + name + "\u2026");
        background.start(progress -> References.of(snapshot, target), found -> {
            setContentDescription(name + ": " + Words.count(found.size(), "place"));
            table.setInput(found);
        });
    }

    private void column(String title, int width, Function<Reference, String> text) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.LEFT);
        column.getColumn().setText(title);
        column.getColumn().setWidth(width);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(element -> text.apply((Reference) element)));
    }
}
