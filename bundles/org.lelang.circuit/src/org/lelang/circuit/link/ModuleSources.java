package org.lelang.circuit.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lelang.base.TextFile;
import org.lelang.circuit.module.Origin;

/** Finds the texts that compiled modules came from. The source beside a LEC file may be missing, or newer. */
public final class ModuleSources {
    private static final Set<Origin.Kind> NAMES = EnumSet.of(
            Origin.Kind.MODULE,
            Origin.Kind.INPUT,
            Origin.Kind.OUTPUT,
            Origin.Kind.LOCAL,
            Origin.Kind.TEST,
            Origin.Kind.EMIT);

    private ModuleSources() {}

    /** The texts on disk in which each name of these modules still stands at its place. */
    public static Map<Path, String> of(Collection<ResolvedModule> modules) {
        Map<Path, String> texts = new HashMap<>();
        modules.stream().collect(Collectors.groupingBy(ResolvedModule::source)).forEach((file, own) -> read(file)
                .filter(text -> own.stream().allMatch(module -> fits(module, text)))
                .ifPresent(text -> texts.put(file, text)));
        return Map.copyOf(texts);
    }

    private static boolean fits(ResolvedModule module, String text) {
        return module.compiled().origins().stream()
                .allMatch(origin -> NAMES.contains(origin.kind())
                        ? names(origin, text)
                        : origin.offset() + origin.length() <= text.length());
    }

    /** The text of {@code Req[3]} may be {@code Req[i]}, or {@code ?Req[i]}. */
    private static boolean names(Origin origin, String text) {
        int index = origin.name().indexOf('[');
        String name = index < 0 ? origin.name() : origin.name().substring(0, index);
        int start = text.startsWith("?", origin.offset()) ? text.indexOf(name, origin.offset()) : origin.offset();
        return start < origin.offset() + origin.length() && text.startsWith(name, start);
    }

    private static Optional<String> read(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(TextFile.read(file).text()) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
