package org.lelang.automata.nest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Caption;
import org.lelang.automata.scene.Face;
import org.lelang.automata.scene.Nest;
import org.lelang.automata.scene.Picture;
import org.lelang.automata.scene.Tile;
import org.lelang.base.Location;
import org.lelang.base.SourceText;

/** Sets pictures beside and below each other, and makes those that are only words. */
final class Collage {
    private static final double GAP = 14;
    private static final double LINE = 18;
    private static final double INDENT = 6;
    private static final double TEXT_WIDTH = 560;
    private static final int MOST_LINES = 60;
    private static final int MOST_COLUMNS = 60;
    private static final double WIDEST_ROW = 1400;

    /** The shape of the window that a picture should fit. */
    private static final double ASPECT = 1.6;

    private Collage() {}

    static Picture stack(List<Picture> parts) {
        List<Picture> placed = new ArrayList<>();
        double y = 0;
        for (Picture part : parts) {
            placed.add(part.at(new Point(0, y)));
            y += Math.ceil(part.bounds().height());
        }
        return Picture.joined(placed);
    }

    /** Side by side, with lines between them. If that is too wide, in the rows that fit a window best. */
    static Picture regions(List<Picture> parts) {
        int columns = parts.size() <= 2 || size(parts, parts.size()).width() <= WIDEST_ROW
                ? parts.size()
                : IntStream.rangeClosed(2, Math.min(parts.size(), MOST_COLUMNS))
                        .boxed()
                        .min(Comparator.comparingDouble(count -> {
                            Box all = size(parts, count);
                            return Math.max(all.width() / ASPECT, all.height());
                        }))
                        .orElseThrow();
        List<Picture> placed = new ArrayList<>();
        List<Double> floors = new ArrayList<>();
        double y = 0;
        for (int first = 0; first < parts.size(); first += columns) {
            List<Picture> row = parts.subList(first, Math.min(parts.size(), first + columns));
            double height = Math.ceil(row.stream()
                    .mapToDouble(part -> part.bounds().height())
                    .max()
                    .orElse(0));
            double x = 0;
            for (Picture part : row) {
                if (x > 0) {
                    placed.add(Picture.of(new Tile.Divider(new Box(x - GAP, y, 0, height))));
                }
                placed.add(part.at(new Point(x, y)));
                x += Math.ceil(part.bounds().width()) + 2 * GAP;
            }
            floors.add(y - GAP);
            y += height + 2 * GAP;
        }
        double width = Picture.joined(placed).bounds().width();
        floors.stream().skip(1).forEach(floor -> placed.add(Picture.of(new Tile.Divider(new Box(0, floor, width, 0)))));
        return Picture.joined(placed);
    }

    private static Box size(List<Picture> parts, int columns) {
        double width = 0;
        double height = 0;
        for (int first = 0; first < parts.size(); first += columns) {
            List<Box> row = parts.subList(first, Math.min(parts.size(), first + columns)).stream()
                    .map(Picture::bounds)
                    .toList();
            width = Math.max(
                    width,
                    row.stream().mapToDouble(box -> box.width() + 2 * GAP).sum());
            height += row.stream().mapToDouble(Box::height).max().orElse(0) + 2 * GAP;
        }
        return new Box(0, 0, width, height);
    }

    /** With some room around it, and more to its left. */
    static Picture inset(Picture picture) {
        Box box = picture.bounds();
        return new Picture(picture.tiles(), new Box(box.x() - GAP, box.y() - 6, box.width() + GAP, box.height() + 12));
    }

    static Picture legend(String text, Face face, Optional<Location> place) {
        return Picture.of(new Tile.Legend(text, face, place, new Box(0, 0, face.width(text), LINE + 2)));
    }

    /** A stretch of a module's text, without its blank lines and the indentation that all its lines share. */
    static Picture text(Nest nest, int from, int to) {
        SourceText source = nest.file().source();
        List<Location> lines = Pattern.compile("\\S(?:[^\\r\\n]*\\S)?")
                .matcher(source.text())
                .region(from, to)
                .results()
                .limit(MOST_LINES + 1)
                .map(line -> source.locate(line.start(), line.end() - line.start()))
                .toList();
        int margin = lines.stream().mapToInt(Location::column).min().orElse(0);
        List<Tile> tiles = new ArrayList<>();
        for (Location line : lines.subList(0, Math.min(lines.size(), MOST_LINES))) {
            // A first line may start far to the right, after text that is not shown.
            double indent = line == lines.get(0) ? 0 : INDENT * Math.min(24, line.column() - margin);
            String text = source.text().substring(line.offset(), line.end()).replaceAll("[\\t\\f]", " ");
            int at = 0;
            for (String piece : Caption.lines(text, TEXT_WIDTH)) {
                at = Math.max(at, text.indexOf(piece, at));
                Box box = new Box(
                        indent + (at == 0 ? 0 : 2 * INDENT), LINE * tiles.size(), Face.LABEL.width(piece), LINE);
                int length = Math.min(piece.length(), text.length() - at);
                tiles.add(new Tile.Excerpt(nest, source.locate(line.offset() + at, length), piece, box));
                at += length;
            }
        }
        Picture shown = Picture.joined(tiles.stream().map(Picture::of).toList());
        return lines.size() > MOST_LINES
                ? stack(List.of(shown, legend("…", Face.LABEL, Optional.of(lines.get(MOST_LINES)))))
                : shown;
    }
}
