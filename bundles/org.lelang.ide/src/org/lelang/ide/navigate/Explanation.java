package org.lelang.ide.navigate;

import java.util.List;
import org.lelang.ide.index.Word;

/**
 * What the hover says of a word. All of it is plain text.
 *
 * @param title a few lines in the manner of LE
 * @param comment the one on the declaration, or none
 * @param facts a sentence each
 */
public record Explanation(Word word, String title, String comment, List<String> facts) {}
