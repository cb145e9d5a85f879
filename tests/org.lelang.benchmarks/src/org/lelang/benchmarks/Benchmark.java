package org.lelang.benchmarks;

import java.io.IOException;

/** One table of measurements. To add one, implement this and list it in {@link Benchmarks}. */
interface Benchmark {
    /** By which the command line picks it. */
    String name();

    /** One line, which heads its table. */
    String description();

    /** Throws an {@link IllegalStateException} if our own compiler fails or answers wrongly. */
    Table run(Lab lab) throws IOException;
}
