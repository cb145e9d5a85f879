package org.lelang.ui.diagram.page;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.scene.Scene;
import org.lelang.base.Location;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.document.DiagramDocument;

/** Keeps the selections of the diagram and of the text in step. */
final class SelectionLink {
    private final DiagramViewer viewer;
    private final DiagramDocument document;
    private final ISourceViewer text;
    private final Runnable showText;
    private boolean linking;

    /** Whether the text's selection is to be followed once the drawing has caught up with the text. */
    private boolean due = true;

    SelectionLink(DiagramViewer viewer, Runnable showText) {
        this.viewer = viewer;
        this.showText = showText;
        document = viewer.document();
        text = document.text().viewer();
        viewer.addSelectionChangedListener(event -> link(this::toText));
        text.getSelectionProvider().addSelectionChangedListener(event -> link(this::toDiagram));
        ((IPostSelectionProvider) text.getSelectionProvider()).addPostSelectionChangedListener(event -> {
            if (isTyping()) {
                link(this::toDiagram);
            }
        });
        document.addListener(touched -> {
            if (!touched.isEmpty()) {
                link(this::toText);
            } else if (due || isTyping()) {
                link(this::toDiagram);
            }
        });
    }

    private boolean isTyping() {
        return text.getTextWidget() != null && text.getTextWidget().isFocusControl();
    }

    private void link(Runnable follow) {
        if (!linking && !document.isEditing() && viewer.getControl() != null) {
            linking = true;
            try {
                follow.run();
            } finally {
                linking = false;
            }
        }
    }

    private void toText() {
        List<Element> selected = viewer.selectedElements();
        if (!isTyping() && document.currentScene().isPresent()) {
            if (selected.isEmpty()) {
                text.setSelectedRange(text.getSelectedRange().x, 0);
            } else {
                Location place = selected.get(selected.size() - 1).location();
                text.setSelectedRange(place.offset(), place.length());
                text.revealRange(place.offset(), 0);
            }
        }
    }

    private void toDiagram() {
        due = document.isStale();
        if (due) {
            return;
        }
        int offset = text.getSelectedRange().x;
        int length = text.getSelectedRange().y;
        if (isTyping() || length > 0) {
            document.illustration()
                    .flatMap(shown -> shown.otherModuleAt(offset))
                    .ifPresent(document::choose);
        }
        Optional<Chart> chart = document.currentScene().map(Scene::chart);
        List<String> keys = chart.stream()
                .flatMap(found -> found.elementsIn(offset, length).stream())
                .map(Element::key)
                .toList();
        if (chart.isPresent()) {
            viewer.selectKeys(keys);
            keys.stream().findFirst().ifPresent(viewer.camera()::reveal);
        }
        // Something has asked for a place that the diagram does not show, such as that of a problem in the header.
        boolean onName =
                document.illustration().filter(shown -> shown.isNameAt(offset)).isPresent();
        boolean nothingDrawn = document.picture().tiles().isEmpty()
                && document.drawing().filter(drawing -> !drawing.isBlank()).isPresent();
        if (length > 0 && keys.isEmpty() && !onName || nothingDrawn) {
            showText.run();
        }
    }
}
