package org.lelang.ide.diagram.layout;

import java.util.List;
import org.lelang.ide.diagram.chart.Chart;
import org.lelang.ide.diagram.chart.Coordinates;
import org.lelang.ide.diagram.chart.Point;
import org.lelang.ide.diagram.scene.Box;

/**
 * The size of one unit of {@code geometry:}. It is a pixel, unless the numbers cannot be pixels, as with Galaxy's: then
 * it is whatever puts neighbouring states a comfortable way apart.
 */
final class Units {
    /** States whose centres are nearer than this cover each other. */
    private static final double CROWDED = 30;

    /** Only a layout with scales, which this editor never writes, is shrunk. */
    private static final double SPARSE = 800;

    private static final double COMFORTABLE = 240;
    private static final double LONE_STATE_UNIT = 24;

    private Units() {}

    /** Keeps the previous unit while it is near the best one, so that moving a state does not move the others. */
    static double of(Chart chart, double previous) {
        List<Coordinates> placed = chart.states().stream()
                .map(state -> state.spec().geometry())
                .filter(geometry -> !geometry.isEmpty())
                .toList();
        boolean scaled = placed.stream().anyMatch(geometry -> !geometry.scale().isEmpty());
        List<Point> centres = placed.stream()
                .map(geometry -> geometry.points(1).get(0))
                .distinct()
                .toList();
        double best;
        if (centres.size() < 2) {
            best = scaled && centres.get(0).length() < 2 * CROWDED ? LONE_STATE_UNIT : 1;
        } else {
            double spacing = spacing(centres);
            boolean pixels = spacing >= CROWDED && (!scaled || spacing <= SPARSE)
                    || !scaled && Box.of(centres).nearest(Point.ORIGIN).length() > 2 * CROWDED;
            best = pixels ? 1 : COMFORTABLE / Math.max(spacing, 1e-6);
        }
        return previous != 1 && best != 1 && best / previous < 8 && previous / best < 8 ? previous : best;
    }

    /** The median distance from a state to the nearest other. */
    private static double spacing(List<Point> centres) {
        double[] nearest = centres.stream()
                .mapToDouble(centre -> centres.stream()
                        .filter(other -> !other.equals(centre))
                        .mapToDouble(centre::distance)
                        .min()
                        .orElseThrow())
                .sorted()
                .toArray();
        return nearest[nearest.length / 2];
    }
}
