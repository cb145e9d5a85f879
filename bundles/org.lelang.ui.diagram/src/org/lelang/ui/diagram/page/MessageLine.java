package org.lelang.ui.diagram.page;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.edit.Undeclared;
import org.lelang.automata.layout.Drawing;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.canvas.Implement;
import org.lelang.ui.diagram.document.Annotations;

/** Below the canvas: why the diagram is read-only or refused something, what it offers, or how the tool is used. */
final class MessageLine {
    private final DiagramViewer viewer;
    private final Annotations annotations;
    private final Runnable showText;
    private final CLabel label;
    private final Button button;
    private Implement implement = Implement.SELECT;
    private String refusal = "";
    private Undeclared undeclared = new Undeclared(List.of(), List.of());
    private Runnable offer = () -> {};

    MessageLine(Composite parent, DiagramViewer viewer, Annotations annotations, Runnable showText) {
        this.viewer = viewer;
        this.annotations = annotations;
        this.showText = showText;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(parent);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        button = new Button(parent, SWT.PUSH);
        button.setText("Declare");
        button.addListener(SWT.Selection, event -> offer.run());
        GridDataFactory.swtDefaults().indent(2, 0).applyTo(button);
        label = new CLabel(parent, SWT.NONE) {
            @Override
            protected String shortenText(GC gc, String text, int width) {
                int kept = text.length();
                while (kept > 0 && gc.textExtent(text.substring(0, kept) + "…").x > width) {
                    kept -= Math.max(1, kept / 20);
                }
                return text.substring(0, kept) + "…";
            }
        };
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(label);
        viewer.document().text().addCompiledListener(this::update);
        viewer.addSelectionChangedListener(event -> refuse(""));
        viewer.document().addListener(touched -> {
            undeclared = viewer.document()
                    .currentScene()
                    .map(scene -> Undeclared.in(scene.chart()))
                    .orElse(new Undeclared(List.of(), List.of()));
            refuse("");
        });
        update();
    }

    void refuse(String reason) {
        refusal = reason;
        update();
    }

    void hint(Implement taken) {
        implement = taken;
        refuse("");
    }

    void update() {
        Optional<Drawing> drawing = viewer.document().drawing();
        Optional<Diagnostic> error = drawing.flatMap(Drawing::error);
        Optional<String> faulty = viewer.selectedKeys().stream()
                .filter(key -> !annotations.problems(key).isEmpty())
                .findFirst();
        boolean isError = faulty.filter(key -> annotations.marks(key).contains(Mark.ERROR))
                .isPresent();
        if (error.isPresent()) {
            Location place = error.get().location();
            show(
                    ISharedImages.IMG_OBJS_ERROR_TSK,
                    "Read-only: line " + place.line() + ": " + error.get().message(),
                    "Show in Text");
            offer = () -> {
                showText.run();
                viewer.document().text().selectAndReveal(place.offset(), place.length());
                viewer.document().text().setFocus();
            };
        } else if (!refusal.isEmpty()) {
            show(ISharedImages.IMG_OBJS_ERROR_TSK, refusal, "");
        } else if (implement != Implement.SELECT) {
            show("", implement.hint(), "");
        } else if (!undeclared.isEmpty() && (faulty.isEmpty() || isError)) {
            show("", undeclared.describe() + "?", "Declare");
            offer = () -> {
                viewer.attempt(Commands::declare);
                viewer.getControl().setFocus();
            };
        } else if (faulty.isPresent()) {
            FixMenu fixes = new FixMenu(viewer);

            show(
                    isError ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK,
                    annotations.problems(faulty.get()),
                    fixes.isPossible() ? "Fix…" : "");
            offer = fixes::open;
        } else {
            show("", drawing.map(this::advice).orElse("Laying out…"), "");
        }
    }

    private String advice(Drawing drawing) {
        if (viewer.document().picture().isNested()) {
            return "Click + or − on a state to expand or collapse it. Double-click anything to go there and edit it.";
        }
        if (drawing.isBlank()) {
            return "Add a state from the palette, or double-click, to start an automaton.";
        }
        return drawing.scene().isPresent() ? Implement.SELECT.hint() : "This file holds no automaton.";
    }

    private void show(String icon, String message, String action) {
        if (label.isDisposed()) {
            return;
        }
        label.setImage(
                icon.isEmpty()
                        ? null
                        : PlatformUI.getWorkbench().getSharedImages().getImage(icon));
        label.setText(LegacyActionTools.escapeMnemonics(message.replace("\n", "; ")));
        button.setText(action);
        button.setVisible(!action.isEmpty());
        ((GridData) button.getLayoutData()).exclude = action.isEmpty();
        label.getParent().layout();
    }
}
