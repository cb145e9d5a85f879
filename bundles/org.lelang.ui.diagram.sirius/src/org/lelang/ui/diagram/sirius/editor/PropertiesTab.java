package org.lelang.ui.diagram.sirius.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.lelang.automata.draw.Theme;
import org.lelang.ui.diagram.page.PropertyForm;

/** The LE tab of Sirius's Properties view, which is the form of our own editor. */
public final class PropertiesTab extends AbstractPropertySection {
    /** Shows the tab for the states and transitions of automata alone. */
    public static final class Filter implements IFilter {
        @Override
        public boolean select(Object selected) {
            return Ornament.view(selected).isPresent();
        }
    }

    @SuppressWarnings("NullAway.Init")
    private Composite holder;

    private Optional<DiagramLink> shown = Optional.empty();
    private Optional<PropertyForm> form = Optional.empty();

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage page) {
        super.createControls(parent, page);
        holder = getWidgetFactory().createComposite(parent);
        holder.setLayout(new FillLayout());
    }

    @Override
    public boolean shouldUseExtraSpace() {
        return true;
    }

    @Override
    public void refresh() {
        Optional<DiagramLink> link = DiagramLink.of(getPart().getAdapter(GraphicalViewer.class));
        if (!link.equals(shown)) {
            shown = link;
            Stream.of(holder.getChildren()).forEach(Control::dispose);
            form = link.map(diagram ->
                    new PropertyForm(holder, diagram, diagram::selectedKeys, diagram::selectKeys, Theme.LIGHT::error));
            holder.layout();
        }
        form.ifPresent(present -> {
            shown.ifPresent(diagram -> diagram.observe(present::updateSoon));
            present.updateSoon();
        });
    }
}
