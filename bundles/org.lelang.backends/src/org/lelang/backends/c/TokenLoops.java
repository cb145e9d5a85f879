package org.lelang.backends.c;

import org.lelang.base.IntList;

/**
 * Folds tokens that repeat, each changing by a steady step, into loops: the code of a module that is run many times
 * then stands once. The result is a row of blocks. Each has its rounds and its length, and then its tokens; if it has
 * more than one round, each token is followed by its step.
 */
final class TokenLoops {
    private static final int LONGEST_BODY = 16_000;
    /** Once the search has made so many comparisons, it looks for short bodies only. */
    private static final long BUDGET = 100_000_000;

    private static final int SHORT_BODY = 64;
    /** The loop's head, and that of the block after it. */
    private static final int HEADS = 4;

    private final int[] tokens;
    private final int most;
    private final IntList blocks = new IntList();
    private long work;

    private TokenLoops(int[] tokens, int most) {
        this.tokens = tokens;
        this.most = most;
    }

    /** Takes the greatest number that a token can be, one less than a power of two. Steps wrap around at that. */
    static int[] fold(int[] tokens, int most) {
        TokenLoops loops = new TokenLoops(tokens, most);
        int plain = 0;
        int at = 0;
        while (at < tokens.length) {
            int length = loops.bestLength(at);
            if (length == 0) {
                at++;
            } else {
                loops.addPlain(plain, at);
                at = loops.addLoop(at, length);
                plain = at;
            }
        }
        loops.addPlain(plain, at);
        return loops.blocks.toArray();
    }

    /** That of the body which saves the most from here on, or 0 if none saves anything. */
    private int bestLength(int at) {
        int longest = Math.min(Math.min(most, (tokens.length - at) / 3), work > BUDGET ? SHORT_BODY : LONGEST_BODY);
        int best = 0;
        int saved = HEADS;
        for (int length = 1; length <= longest; length++) {
            // A multiple of a body that goes far gains nothing over it.
            if (best == 0 || length % best != 0 || saved < length) {
                int saves = (rounds(at, length) - 2) * length;
                best = saves > saved ? length : best;
                saved = Math.max(saved, saves);
            }
        }
        return best;
    }

    private int rounds(int at, int length) {
        int i = at + 2 * length;
        long end = Math.min(tokens.length, at + (long) most * length);
        while (i < end && tokens[i] - tokens[i - length] == tokens[i - length] - tokens[i - 2 * length]) {
            i++;
        }
        work += 1 + i - at - 2L * length;
        return (i - at) / length;
    }

    private int addLoop(int at, int length) {
        int rounds = rounds(at, length);
        blocks.add(rounds);
        blocks.add(length);
        for (int i = at; i < at + length; i++) {
            blocks.add(tokens[i]);
            blocks.add(tokens[i + length] - tokens[i] & most);
        }
        return at + rounds * length;
    }

    private void addPlain(int from, int to) {
        for (int at = from; at < to; at++) {
            if ((at - from) % most == 0) {
                blocks.add(1);
                blocks.add(Math.min(most, to - at));
            }
            blocks.add(tokens[at]);
        }
    }
}
