package org.lelang.benchmarks;

import java.util.Arrays;

/** Sums up repeated measurements. */
public final class Samples {
    private Samples() {}

    /** Of an even number of them, the upper one. */
    public static double median(double[] samples) {
        return percentile(samples, 50);
    }

    /** The least sample that more than this share of them do not exceed. */
    public static double percentile(double[] samples, int percent) {
        return Arrays.stream(samples).sorted().toArray()[samples.length * percent / 100];
    }
}
