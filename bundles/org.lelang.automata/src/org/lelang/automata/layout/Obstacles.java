package org.lelang.automata.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Curve;

/** Boxes, found by the cells of a grid that they touch. */
final class Obstacles {
    private static final double CELL = 160;
    private static final double BERTH = 9;

    /** How many steps along a curve share one look at the grid. */
    private static final int STRETCH = 10;

    /** A query that spans more cells than this looks at every box instead. */
    private static final int MOST_CELLS = 400;

    private final Map<Long, List<Box>> cells = new HashMap<>();
    private final List<Box> all = new ArrayList<>();

    void add(Box box) {
        all.add(box);
        visit(box, cell -> cells.computeIfAbsent(cell, empty -> new ArrayList<>())
                .add(box));
    }

    /** At least the boxes that intersect an area; some may come twice. */
    List<Box> near(Box area) {
        if ((area.width() / CELL + 1) * (area.height() / CELL + 1) > MOST_CELLS) {
            return all;
        }
        List<Box> found = new ArrayList<>();
        visit(area, cell -> {
            List<Box> boxes = cells.get(cell);
            if (boxes != null) {
                found.addAll(boxes);
            }
        });
        return found;
    }

    boolean isFree(Box area) {
        for (Box box : near(area)) {
            if (box.intersects(area)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a curve keeps off all boxes but those at its ends. */
    boolean letPass(Curve curve) {
        List<Point> samples = curve.samples();
        for (int first = 0; first < samples.size() - 1; first += STRETCH) {
            List<Point> stretch = samples.subList(first, Math.min(samples.size(), first + STRETCH + 1));
            Box reach = Box.of(stretch).grown(BERTH + 1);
            for (Box box : near(reach)) {
                if (box.intersects(reach)
                        && !box.contains(curve.start())
                        && !box.contains(curve.end())
                        && box.grown(BERTH).intersects(stretch)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void visit(Box box, LongConsumer visitor) {
        for (long x = cell(box.x()); x <= cell(box.right()); x++) {
            for (long y = cell(box.y()); y <= cell(box.bottom()); y++) {
                visitor.accept(x * 1_000_003 + y);
            }
        }
    }

    private static long cell(double coordinate) {
        return (long) Math.floor(coordinate / CELL);
    }
}
