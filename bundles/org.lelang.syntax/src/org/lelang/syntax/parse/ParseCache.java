package org.lelang.syntax.parse;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import org.lelang.base.SourceText;

/** The latest parse of each file, so that all who look at one text of it share one. Any thread may ask. */
public final class ParseCache {
    private final Cache<Path, ParsedFile> latest =
            CacheBuilder.newBuilder().softValues().build();

    public ParsedFile parse(SourceText source) {
        ParsedFile known = latest.getIfPresent(source.file());
        if (known == null || !known.source().text().equals(source.text())) {
            known = SourceParser.parse(source, known != null && known.mayHaveErrors());
            latest.put(source.file(), known);
        }
        return known;
    }
}
