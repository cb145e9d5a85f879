package org.lelang.automata.layout;

import java.util.List;
import java.util.OptionalDouble;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Coordinates;
import org.lelang.automata.chart.Point;

/**
 * The size of one unit of {@code geometry:}. It is a pixel, unless the numbers cannot be pixels, as with Galaxy's: then
 * it is whatever puts neighbouring states a comfortable way apart.
 */
final class Units {
    /** States whose centres are nearer than this cover each other. */
    private static final double CROWDED = 30;

    /** A layout with scales is Galaxy's, and is taken for pixels only if its states are between these apart. */
    private static final double LEAST_SPACING = 150;

    private static final double MOST_SPACING = 800;
    private static final double COMFORTABLE = 240;
    private static final double LONE_STATE_UNIT = 24;

    private OptionalDouble foreign = OptionalDouble.empty();

    /** Keeps a foreign unit while it is near the best one, so that moving a state does not move the others. */
    double next(Chart chart) {
        OptionalDouble best = foreignUnit(chart);
        if (best.isEmpty()
                || foreign.isEmpty()
                || Math.abs(Math.log10(best.getAsDouble() / foreign.getAsDouble())) > 1) {
            foreign = best;
        }
        return foreign.orElse(1);
    }

    private static OptionalDouble foreignUnit(Chart chart) {
        List<Coordinates> placed = chart.states().stream()
                .map(state -> state.spec().geometry())
                .filter(geometry -> !geometry.isEmpty())
                .toList();
        boolean scaled = placed.stream().anyMatch(geometry -> !geometry.scale().isEmpty());
        List<Point> centres = placed.stream()
                .map(geometry -> geometry.points(1).get(0))
                .distinct()
                .toList();
        boolean nearOrigin = centres.stream().anyMatch(centre -> centre.length() < CROWDED);
        if (centres.size() < 2) {
            return scaled ? OptionalDouble.of(nearOrigin ? LONE_STATE_UNIT : 1) : OptionalDouble.empty();
        }
        double spacing = Math.max(1e-6, spacing(centres));
        if (scaled) {
            return OptionalDouble.of(LEAST_SPACING <= spacing && spacing <= MOST_SPACING ? 1 : COMFORTABLE / spacing);
        }
        return spacing < CROWDED && nearOrigin ? OptionalDouble.of(COMFORTABLE / spacing) : OptionalDouble.empty();
    }

    /** The median distance from a state to the nearest other. */
    private static double spacing(List<Point> centres) {
        double[] nearest = centres.stream()
                .mapToDouble(centre -> centres.stream()
                        .filter(other -> other != centre)
                        .mapToDouble(centre::distance)
                        .min()
                        .orElseThrow())
                .sorted()
                .toArray();
        return nearest[(nearest.length - 1) / 2];
    }
}
