package org.lelang.ui.diagram.page;

import java.util.Arrays;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.document.DiagramDocument;

/** Above the canvas: the choice of automaton, and the actions on the whole drawing. */
final class TopBar {
    TopBar(Composite parent, DiagramViewer viewer, ViewActions view) {
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 0).applyTo(parent);
        Combo automata = new Combo(parent, SWT.READ_ONLY);
        automata.setToolTipText("The module to show");
        GridDataFactory.swtDefaults().indent(2, 0).applyTo(automata);
        Label zoom = new Label(parent, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(zoom);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        view.all().stream()
                .filter(action -> action.getImageDescriptor() != null)
                .forEach(tools::add);
        tools.createControl(parent);
        parent.addDisposeListener(event -> tools.dispose());
        GridDataFactory.fillDefaults().span(3, 1).applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));

        zoom.setText("100%");
        viewer.camera()
                .addListener(() -> zoom.setText(Math.round(viewer.camera().zoom() * 100) + "%"));
        DiagramDocument document = viewer.document();
        automata.addListener(SWT.Selection, event -> document.choose(automata.getText()));
        document.addListener(touched -> {
            String[] names = document.illustration().orElseThrow().modules().toArray(String[]::new);
            if (!Arrays.equals(names, automata.getItems())) {
                automata.setItems(names);
                parent.layout();
            }
            automata.select(automata.indexOf(document.module()));
            automata.setVisible(names.length > 0);
            automata.setEnabled(!document.isBroken());
        });
    }
}
