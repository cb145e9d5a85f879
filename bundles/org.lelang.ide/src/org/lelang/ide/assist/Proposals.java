package org.lelang.ide.assist;

import java.util.List;

/**
 * What may be written at a caret, the likeliest first.
 *
 * @param offset where the word that they replace starts
 * @param typed that word, up to the caret
 */
public record Proposals(int offset, String typed, List<Proposal> all) {
    /** Whether a word is one of the names on offer, so that nothing is left to complete. */
    public boolean offersName(String word) {
        return all.stream()
                .anyMatch(proposal ->
                        proposal.symbol().isPresent() && proposal.label().equals(word));
    }
}
