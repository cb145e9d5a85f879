package org.lelang.ui.diagram;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;

/**
 * The action bars as one page sees them. All automaton editors of a window share one set, and a text editor puts its
 * own Undo there whenever it is opened or its file is renamed. So only the page that is in front may set handlers.
 */
record PageBars(IActionBars shared, BooleanSupplier inFront) implements IActionBars {
    @Override
    public void setGlobalActionHandler(String id, @Nullable IAction handler) {
        if (inFront.getAsBoolean()) {
            shared.setGlobalActionHandler(id, handler);
        }
    }

    @Override
    public void clearGlobalActionHandlers() {
        if (inFront.getAsBoolean()) {
            shared.clearGlobalActionHandlers();
        }
    }

    @Override
    public @Nullable IAction getGlobalActionHandler(String id) {
        return inFront.getAsBoolean() ? shared.getGlobalActionHandler(id) : null;
    }

    @Override
    public IMenuManager getMenuManager() {
        return shared.getMenuManager();
    }

    @Override
    public IServiceLocator getServiceLocator() {
        return shared.getServiceLocator();
    }

    @Override
    public IStatusLineManager getStatusLineManager() {
        return shared.getStatusLineManager();
    }

    @Override
    public IToolBarManager getToolBarManager() {
        return shared.getToolBarManager();
    }

    @Override
    public void updateActionBars() {
        shared.updateActionBars();
    }
}
