package org.lelang.ide.assist;

import java.util.List;

/**
 * What may be written at a caret, the likeliest first.
 *
 * @param offset where the word that they replace starts
 * @param typed that word, up to the caret
 */
public record Proposals(int offset, String typed, List<Proposal> all) {}
