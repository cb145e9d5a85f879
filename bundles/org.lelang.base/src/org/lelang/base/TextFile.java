package org.lelang.base;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A text with the encoding that it was saved in. A byte-order mark decides the encoding; without one it is UTF-16 if
 * the zero bytes say so, else UTF-8 if the bytes are valid as such, else Windows-1252.
 *
 * @param text without the byte-order mark, and with its line endings as they are
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\uFEFF";
    private static final int SAMPLE_BYTES = 256;

    public static TextFile read(Path file) throws IOException {
        return decode(Files.readAllBytes(file));
    }

    public static TextFile decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        boolean marked = text.startsWith(MARK);
        return new TextFile(marked ? text.substring(1) : text, charset, marked);
    }

    /** Another text, to be saved in the same way. */
    public TextFile withText(String newText) {
        return new TextFile(newText, charset, byteOrderMark);
    }

    public byte[] encode() {
        return (byteOrderMark ? MARK + text : text).getBytes(charset);
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (mostlyZero(bytes, 1) != mostlyZero(bytes, 0)) {
            return mostlyZero(bytes, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return startsWith(bytes, 0xEF, 0xBB) || isUtf8(bytes)
                ? StandardCharsets.UTF_8
                : Charset.forName("windows-1252");
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** Whether most bytes at even (0) or odd (1) places are zero, as in mostly ASCII text saved as UTF-16. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int zeros = 0;
        for (int i = parity; i < sample; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros * 4 > sample;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
    }
}
