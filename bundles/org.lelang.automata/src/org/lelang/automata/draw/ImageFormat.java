package org.lelang.automata.draw;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Picture;
import org.lelang.base.FileNames;

/** The kinds of file that a scene is exported to. */
public enum ImageFormat {
    SVG,
    PNG;

    private static final double MARGIN = 8;

    /** The format that a file's name asks for. */
    public static Optional<ImageFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> FileNames.hasExtension(file, format.extension()))
                .findFirst();
    }

    /** With its dot. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public byte[] draw(Picture picture, String title, Theme theme) throws IOException {
        Box bounds = picture.bounds().grown(MARGIN);
        Box area = new Box(
                Math.floor(bounds.x()), Math.floor(bounds.y()), Math.ceil(bounds.width()), Math.ceil(bounds.height()));
        if (this == SVG) {
            return SvgPen.draw(picture, title, area, theme).getBytes(StandardCharsets.UTF_8);
        }
        try {
            return PngPen.draw(picture, area, theme);
        } catch (LinkageError | InternalError noFonts) {
            throw new IOException("this Java cannot draw text; install its font support, or export to SVG", noFonts);
        }
    }
}
