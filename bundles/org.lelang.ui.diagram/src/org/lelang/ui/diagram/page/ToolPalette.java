package org.lelang.ui.diagram.page;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.lelang.ui.diagram.Activator;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.canvas.Implement;
import org.lelang.ui.show.Looks;

/** The tools, down the left of the canvas. On a narrow page only their icons are shown. */
final class ToolPalette {
    private static final int NARROW = 760;

    private final Map<Implement, ToolItem> items = new EnumMap<>(Implement.class);

    ToolPalette(Composite parent, DiagramViewer viewer) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        ToolBar bar = new ToolBar(parent, SWT.VERTICAL | SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(false, true).applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.VERTICAL));
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), bar);
        for (Implement implement : Implement.values()) {
            ToolItem item = new ToolItem(bar, SWT.RADIO);
            item.setImage(images.create(Looks.svg(Activator.ID, implement.name().toLowerCase(Locale.ROOT))));
            item.setToolTipText(implement.title() + ": " + implement.hint());
            item.setData(implement);
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    viewer.getControl().setFocus();
                    viewer.take(implement);
                }
            });
            items.put(implement, item);
        }
        mark(Implement.SELECT);
        Composite page = parent.getParent();
        viewer.document().addListener(touched -> {
            // Only an automaton is drawn in.
            boolean wanted = viewer.document().scene().isPresent()
                    || viewer.document().module().isEmpty();
            if (wanted != bar.getVisible()) {
                bar.setVisible(wanted);
                ((GridData) bar.getLayoutData()).exclude = !wanted;
                page.layout(true, true);
            }
        });
        page.addListener(SWT.Resize, event -> {
            items.forEach((implement, item) -> item.setText(page.getSize().x < NARROW ? "" : implement.title()));
            page.layout(true, true);
        });
    }

    void mark(Implement taken) {
        items.forEach((implement, item) -> item.setSelection(implement == taken));
    }
}
