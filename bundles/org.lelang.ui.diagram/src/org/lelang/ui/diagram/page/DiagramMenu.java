package org.lelang.ui.diagram.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.gef.KeyHandler;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.canvas.DiagramViewer;

/** The context menu, which holds every action, and the keys of the canvas. */
final class DiagramMenu extends KeyHandler {
    private static final Map<Integer, Point> ARROWS = Map.of(
            SWT.ARROW_LEFT, new Point(-1, 0),
            SWT.ARROW_RIGHT, new Point(1, 0),
            SWT.ARROW_UP, new Point(0, -1),
            SWT.ARROW_DOWN, new Point(0, 1));

    private final DiagramViewer viewer;
    private final DiagramViewer.Host host;
    private final List<Deed> keyed = new ArrayList<>();

    DiagramMenu(DiagramViewer viewer, Commands commands, DrawActions draw, ViewActions view) {
        this.viewer = viewer;
        host = viewer.host();
        List<List<Deed>> groups = List.of(draw.adding(), commands.all(), draw.changing());
        groups.forEach(keyed::addAll);
        keyed.addAll(view.all());
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            commands.all().forEach(Deed::update);
            for (List<Deed> group : groups) {
                group.stream().filter(Deed::isPossible).forEach(menu::add);
                menu.add(new Separator());
            }
            MenuManager whole = new MenuManager("Diagram");
            view.all().stream().filter(Deed::isPossible).forEach(whole::add);
            menu.add(whole);
        });
        viewer.setContextMenu(menu);
        viewer.getControl().addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE) {
                viewer.aimAt(event.x, event.y);
            }
        });
        viewer.setKeyHandler(this);
        // Or the workbench would take these keys to move the focus.
        viewer.getControl().addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_MNEMONIC || event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
            }
        });
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
            return false;
        }
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        List<String> selected = viewer.selectedKeys();
        Point direction = ARROWS.get(event.keyCode);
        if (direction != null && shift) {
            nudge(selected, direction.times(Scene.GRID));
        } else if (direction != null && !selected.isEmpty()) {
            viewer.document()
                    .scene()
                    .flatMap(scene -> scene.neighbour(selected.get(selected.size() - 1), direction))
                    .ifPresent(key -> go(key, false));
        } else if (direction != null || event.keyCode == SWT.PAGE_DOWN || event.keyCode == SWT.PAGE_UP) {
            viewer.document()
                    .scene()
                    .ifPresent(scene -> step(scene.chart().tour(), event.keyCode == SWT.PAGE_UP ? -1 : 1, shift));
        } else if (event.character == SWT.CR && selected.size() == 1) {
            host.edit(selected.get(0));
        } else if (event.character == SWT.ESC) {
            viewer.deselectAll();
        } else {
            Optional<Deed> deed =
                    keyed.stream().filter(each -> each.answers(event.character)).findFirst();
            deed.ifPresent(Deed::run);
            return deed.isPresent();
        }
        return true;
    }

    private void nudge(List<String> selected, Point by) {
        if (!selected.isEmpty()) {
            viewer.attempt(scene -> {
                viewer.requireCollapsed();
                return scene.edge(selected.get(0))
                        .filter(edge -> selected.size() == 1)
                        .map(edge -> new Gestures(scene).nudge(edge, by))
                        .orElseGet(() -> new Gestures(scene).move(Set.copyOf(selected), by));
            });
            viewer.camera().reveal(selected.get(0));
        }
    }

    private void step(List<String> tour, int by, boolean extend) {
        List<String> selected = viewer.selectedKeys();
        int next = selected.isEmpty() ? 0 : tour.indexOf(selected.get(selected.size() - 1)) + by;
        go(tour.get(Math.floorMod(next, tour.size())), extend);
    }

    private void go(String key, boolean extend) {
        List<String> keys = new ArrayList<>(extend ? viewer.selectedKeys() : List.of());
        keys.remove(key);
        keys.add(key);
        viewer.selectKeys(keys);
        viewer.camera().reveal(key);
    }
}
