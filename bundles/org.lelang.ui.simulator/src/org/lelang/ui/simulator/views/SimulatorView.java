package org.lelang.ui.simulator.views;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.show.FileInFront;
import org.lelang.ui.show.Looks;
import org.lelang.ui.simulator.session.Simulator;

/** A view that is refreshed whenever the simulator changes. */
abstract class SimulatorView extends ViewPart {
    final Simulator simulator = Simulator.get();

    private final Runnable listener = this::refresh;
    private @Nullable Composite content;

    @Override
    public final void createPartControl(Composite parent) {
        getSite().setSelectionProvider(new FileInFront(getSite().getPage()));
        content = parent;
        create(parent);
        simulator.addListener(listener);
        parent.addDisposeListener(event -> simulator.removeListener(listener));
        refresh();
    }

    /** Adapts to the composite that holds its controls. */
    @Override
    public final <T> @Nullable T getAdapter(Class<T> type) {
        return type == Composite.class ? type.cast(content) : super.getAdapter(type);
    }

    abstract void create(Composite parent);

    abstract void refresh();

    static ImageDescriptor icon(String name) {
        return Looks.svg(Simulator.ID, name);
    }

    /** Adds a button to the view's tool bar. */
    final void addTool(String text, String icon, Runnable work) {
        getViewSite().getActionBars().getToolBarManager().add(Looks.action(text, icon(icon), work));
    }
}
