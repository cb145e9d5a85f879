package org.lelang.ide.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.syntax.parse.ParsedFile;

/** The texts that the client has open. */
final class Documents {
    /** A text, under the very address that the client uses for it. */
    record Open(String uri, int version, String text) {}

    private final Map<Path, Open> open = new ConcurrentHashMap<>();

    /** A text that is no file yet is taken to lie in the working folder. */
    static Path path(String uri) {
        try {
            URI address = URI.create(uri.replace(" ", "%20").replaceFirst("^file://localhost/", "file:///"));
            if ("file".equals(address.getScheme())) {
                return FileNames.normal(Path.of(URI.create(address.toASCIIString())));
            }
        } catch (IllegalArgumentException notAFile) {
            // It is named below.
        }
        return FileNames.normal(Path.of(uri.replaceAll("\\W", "_") + ParsedFile.EXTENSION));
    }

    String uri(Path file) {
        return get(file).map(Open::uri).orElseGet(() -> file.toUri().toString());
    }

    Optional<Open> get(Path file) {
        return Optional.ofNullable(open.get(file));
    }

    Map<Path, Open> all() {
        return Map.copyOf(open);
    }

    static Map<Path, String> texts(Map<Path, Open> documents) {
        return documents.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue()
                .text()));
    }

    void open(TextDocumentItem item) {
        open.put(path(item.getUri()), new Open(item.getUri(), item.getVersion(), item.getText()));
    }

    void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        open.computeIfPresent(path(uri), (file, old) -> {
            String text = old.text();
            for (TextDocumentContentChangeEvent change : changes) {
                text = change.getRange() == null
                        ? change.getText()
                        : Positions.changed(new SourceText(file, text), change.getRange(), change.getText());
            }
            return new Open(uri, version, text);
        });
    }

    void close(String uri) {
        open.remove(path(uri));
    }
}
