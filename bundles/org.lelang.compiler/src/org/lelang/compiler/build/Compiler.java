package org.lelang.compiler.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.lelang.base.DeepStack;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/**
 * Compiles files, and remembers the work for the next build. It trusts no timestamp and needs no notice of changes:
 * each build reads every file that it needs, and redoes only what depends on a text that differs. Builds of one
 * compiler run one at a time; their results are immutable.
 */
public final class Compiler {
    private final Function<SourceText, ParsedFile> parser;
    private Map<Path, Unit> units = Map.of();

    public Compiler() {
        this(SourceParser::parse);
    }

    /** Takes where its parses come from, so that it can share them with the editors. */
    public Compiler(Function<SourceText, ParsedFile> parser) {
        this.parser = parser;
    }

    public Build build(Request request) {
        return build(request, Progress.NONE);
    }

    /** Throws {@link CancellationException} if the progress is cancelled; the work done so far is not lost. */
    public synchronized Build build(Request request, Progress progress) {
        Loader loader = new Loader(request, units, parser, progress);
        try {
            return DeepStack.call(() -> new BuildPass(loader, progress).run());
        } finally {
            Map<Path, Unit> kept = new HashMap<>(units);
            kept.keySet().removeIf(file -> !loader.units().containsKey(file) && !Files.exists(file));
            kept.putAll(loader.units());
            units = kept;
        }
    }
}
