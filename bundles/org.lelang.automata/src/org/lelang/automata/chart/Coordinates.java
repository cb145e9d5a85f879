package org.lelang.automata.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.le.Geometry;
import org.lelang.syntax.print.LeText;

/**
 * A {@code geometry:} clause, with its numbers spelled as in the text.
 *
 * @param numbers x and y of each point in turn; none if there is no clause
 * @param scale the number after the points, or the empty string
 */
public record Coordinates(List<String> numbers, String scale) {
    public static final Coordinates NONE = new Coordinates(List.of(), "");

    /** In pixels. Windows and images cannot hold a drawing that reaches further. */
    private static final double REACH = 1_000_000;

    public Coordinates {
        numbers = List.copyOf(numbers);
    }

    static Coordinates of(@Nullable Geometry geometry) {
        return geometry == null
                ? NONE
                : new Coordinates(
                        geometry.getPoints().stream()
                                .flatMap(point -> Stream.of(point.getX(), point.getY()))
                                .toList(),
                        Objects.requireNonNullElse(geometry.getScale(), ""));
    }

    public boolean isEmpty() {
        return numbers.isEmpty();
    }

    /** The points in pixels, given the pixels of one unit. */
    public List<Point> points(double unit) {
        return IntStream.range(0, numbers.size() / 2)
                .mapToObj(i -> new Point(pixels(numbers.get(2 * i), unit), pixels(numbers.get(2 * i + 1), unit)))
                .toList();
    }

    /** The clause for other points, to the nearest pixel. A number that stays keeps its spelling. */
    public Coordinates with(List<Point> points, double unit) {
        List<String> spelled = new ArrayList<>();
        for (Point point : points) {
            spelled.add(spell(point.x(), 0, unit));
            spelled.add(spell(point.y(), 1, unit));
        }
        return points.isEmpty() ? NONE : new Coordinates(spelled, scale);
    }

    /** The clause as LE text, or the empty string. */
    public String text() {
        return LeText.geometry(
                IntStream.range(0, numbers.size() / 2)
                        .mapToObj(i -> LeText.point(numbers.get(2 * i), numbers.get(2 * i + 1)))
                        .toList(),
                scale);
    }

    private String spell(double pixels, int axis, double unit) {
        for (int i = axis; i < numbers.size(); i += 2) {
            if (Math.abs(pixels(numbers.get(i), unit) - pixels) < 1e-6) {
                return numbers.get(i);
            }
        }
        int decimals = (int) Math.max(0, Math.ceil(Math.log10(unit)));
        return BigDecimal.valueOf(pixels / unit)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    private static double pixels(String number, double unit) {
        return Math.max(-REACH, Math.min(REACH, Double.parseDouble(number) * unit));
    }
}
