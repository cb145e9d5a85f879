package org.lelang.ui.diagram.page;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.scene.Scene;
import org.lelang.base.Location;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.canvas.Implement;
import org.lelang.ui.diagram.canvas.Overview;
import org.lelang.ui.diagram.document.Annotations;
import org.lelang.ui.diagram.document.DiagramDocument;
import org.lelang.ui.diagram.document.RunTarget;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.show.Places;

/** The diagram, as a page of the editor. It has no content of its own, so it is never dirty. */
public final class DiagramPage extends EditorPart implements DiagramViewer.Host {
    private final LeEditor text;
    private final Runnable showText;

    @SuppressWarnings("NullAway.Init")
    private DiagramDocument document;

    @SuppressWarnings("NullAway.Init")
    private Annotations annotations;

    @SuppressWarnings("NullAway.Init")
    private DiagramViewer viewer;

    @SuppressWarnings("NullAway.Init")
    private LabelEditor labelEditor;

    @SuppressWarnings("NullAway.Init")
    private Commands commands;

    private @Nullable MessageLine messages;
    private @Nullable ToolPalette palette;

    /** Takes what brings the text into view. */
    public DiagramPage(LeEditor text, Runnable showText) {
        this.text = text;
        this.showText = showText;
    }

    /** Call it once the text has its document, so that the layout runs while the controls are made. */
    public void startDrawing() {
        document = new DiagramDocument(text);
    }

    public DiagramDocument document() {
        return document;
    }

    public DiagramViewer viewer() {
        return viewer;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        Composite top = row(page);
        Composite side = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(side);
        SashForm sash = new SashForm(page, SWT.HORIZONTAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        Composite middle = new Composite(sash, SWT.NONE);

        annotations = new Annotations(document, this::annotationsChanged);
        viewer = new DiagramViewer(middle, document, annotations, this);
        middle.addListener(SWT.Resize, event -> viewer.getControl().setBounds(middle.getClientArea()));
        text.showAlsoIn(viewer.getControl());
        // The text's selection follows the diagram's, and with it the workbench knows which file is meant.
        getSite().setSelectionProvider(text.getSelectionProvider());
        commands = new Commands(getEditorSite(), viewer, this);
        labelEditor = new LabelEditor(viewer, commands::setActive);
        ViewActions view = new ViewActions(
                viewer, new Overview(viewer), new DeclarationPanel(sash, viewer, commands::keepOnlyHistory));
        new TopBar(top, viewer, view);
        palette = new ToolPalette(side, viewer);
        messages = new MessageLine(row(page), viewer, annotations, showText);
        new DiagramMenu(viewer, commands, new DrawActions(viewer, getSite()), view);
        new SelectionLink(viewer, showText);
        document.announce();
    }

    /** Call it when this page has come to the front. */
    public void offerCommands() {
        commands.offer();
    }

    public IPropertySheetPage newPropertiesPage() {
        return new PropertiesPage(viewer, commands);
    }

    /** Applies a label that is being typed, if it parses. */
    public void finishTyping() {
        labelEditor.commit();
    }

    @Override
    public void edit(String key) {
        labelEditor.open(key);
    }

    @Override
    public void open(String key) {
        Optional<Chart> chart = document.scene().map(Scene::chart);
        Optional<Element> element = chart.flatMap(found -> found.element(key));
        try {
            if (element.isEmpty() || !RunTarget.open(getSite().getPage(), text.path(), chart.get(), element.get())) {
                edit(key);
            }
        } catch (GestureRefusal refusal) {
            // The line below the canvas says the same already, and offers to create the module.
            if (!new FixMenu(viewer).isPossible()) {
                refused(refusal);
            }
        }
    }

    @Override
    public void goTo(Location place) {
        Places.open(getSite().getPage(), place);
    }

    @Override
    public void refused(GestureRefusal refusal) {
        if (messages != null) {
            messages.refuse(refusal.reason());
        }
    }

    @Override
    public void took(Implement implement) {
        if (palette != null && messages != null) {
            palette.mark(implement);
            messages.hint(implement);
        }
    }

    @Override
    public void setFocus() {
        if (!labelEditor.takeFocus()) {
            viewer.getControl().setFocus();
        }
    }

    @Override
    public void dispose() {
        if (annotations != null) {
            annotations.dispose();
        }
        if (document != null) {
            document.dispose();
        }
        super.dispose();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        text.doSave(monitor);
    }

    @Override
    public void doSaveAs() {
        text.doSaveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    private void annotationsChanged() {
        if (messages != null && viewer.getControl() != null) {
            viewer.getControl().redraw();
            messages.update();
        }
    }

    private static Composite row(Composite page) {
        Composite row = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        return row;
    }
}
