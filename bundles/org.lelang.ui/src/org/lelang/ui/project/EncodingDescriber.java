package org.lelang.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.lelang.base.TextFile;

/** Makes Eclipse decode a file as the compiler does, so that both count the same offsets. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            TextFile file = TextFile.decode(contents.readAllBytes());
            if (file.byteOrderMark()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, markOf(file));
            } else {
                description.setProperty(
                        IContentDescription.CHARSET, file.charset().name());
            }
        }
        return INDETERMINATE;
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static byte[] markOf(TextFile file) {
        if (file.charset().equals(StandardCharsets.UTF_8)) {
            return IContentDescription.BOM_UTF_8;
        }
        return file.charset().equals(StandardCharsets.UTF_16BE)
                ? IContentDescription.BOM_UTF_16BE
                : IContentDescription.BOM_UTF_16LE;
    }
}
