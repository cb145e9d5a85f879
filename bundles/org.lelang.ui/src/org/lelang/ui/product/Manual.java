package org.lelang.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.lelang.base.FileNames;

/** The manual that is shipped as Markdown, as pages for a browser. */
public final class Manual {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String HEAD =
            """
            <!DOCTYPE html>
            <html lang="en"><meta charset="utf-8"><title>LE Workbench</title>
            <style>
            :root { color-scheme: light dark }
            body { font: 16px/1.5 sans-serif; max-width: 60em; margin: 1em auto; padding: 0 1em }
            img { max-width: 100% }
            pre { background: #8882; padding: 0.7em; overflow: auto }
            table { border-collapse: collapse }
            td, th { border: 1px solid #8886; padding: 0.3em 0.6em; text-align: left }
            </style>
            """;

    private Manual() {}

    /** Writes the README and the pages under {@code docs} into a folder, with their pictures, and gives the first. */
    public static Path write(Path home, Path folder) throws IOException {
        List<Path> files = new ArrayList<>(List.of(home.resolve("README.md")));
        try (Stream<Path> docs = Files.walk(home.resolve("docs"))) {
            docs.filter(Files::isRegularFile).forEach(files::add);
        }
        Parser parser = Parser.builder().extensions(EXTENSIONS).build();
        HtmlRenderer renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context ->
                        (node, tag, attributes) -> attributes.computeIfPresent("href", (key, target) -> asPage(target)))
                .build();
        for (Path file : files) {
            Path copy = folder.resolve(asPage(home.relativize(file).toString()));
            Files.createDirectories(FileNames.folder(copy));
            if (FileNames.hasExtension(file, ".md")) {
                Files.writeString(copy, HEAD + renderer.render(parser.parse(Files.readString(file))));
            } else {
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return folder.resolve("README.html");
    }

    private static String asPage(String target) {
        return target.replaceFirst("^([^:#]*)\\.md(#|$)", "$1.html$2");
    }
}
