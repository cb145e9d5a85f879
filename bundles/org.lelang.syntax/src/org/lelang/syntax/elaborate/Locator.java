package org.lelang.syntax.elaborate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Location;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.parse.ParsedFile;

/** Where elements stand. Those that are elaborated once for each copy are looked up only once. */
final class Locator {
    private static final int LONGEST_QUOTE = 40;

    private record Key(EObject element, @Nullable EStructuralFeature feature) {}

    private final ParsedFile file;
    private final Map<Key, List<Location>> known = new HashMap<>();
    private boolean remembers;

    Locator(ParsedFile file) {
        this.file = file;
    }

    void remember() {
        remembers = true;
    }

    Location of(EObject element) {
        return remembers
                ? known.computeIfAbsent(new Key(element, null), key -> List.of(file.locate(element)))
                        .get(0)
                : file.locate(element);
    }

    Location of(EObject element, EStructuralFeature feature) {
        return all(element, feature).get(0);
    }

    List<Location> all(EObject element, EStructuralFeature feature) {
        return remembers
                ? known.computeIfAbsent(new Key(element, feature), key -> file.locateAll(element, feature))
                : file.locateAll(element, feature);
    }

    /** That of the name, which every declaration in an expression's name space starts with. */
    Location of(Declaration declaration) {
        Location whole = of(declaration.element());
        return whole.upTo(whole.offset() + declaration.name().length());
    }

    Location firstWord(EObject element) {
        return file.firstWord(of(element));
    }

    boolean followsComma(EObject element) {
        return file.code()
                .get(Math.max(0, file.tokenAt(of(element).offset()) - 1))
                .is(",");
    }

    /** The text of an element for a message, on one line and cut short. */
    String quote(EObject element) {
        Location place = of(element);
        String line = file.source()
                .text()
                .substring(place.offset(), Math.min(place.end(), place.offset() + LONGEST_QUOTE))
                .lines()
                .findFirst()
                .orElse("");
        return line.length() == place.length() ? line : line.strip() + "...";
    }
}
