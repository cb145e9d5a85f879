package org.lelang.simulation.run;

import java.util.List;
import org.lelang.base.Words;

/**
 * An instant whose outputs are not those of a trace, or of the program before it was edited.
 *
 * @param wanted the outputs that the trace expects, or that the earlier program emitted
 */
public record Difference(int instant, OutputsGiven wanted, OutputsGiven actual) {

    public String wantedInWords() {
        return inWords(wanted.words());
    }

    public String actualInWords() {
        return inWords(actual.words());
    }

    private static String inWords(List<String> outputs) {
        return outputs.isEmpty() ? "no output" : Words.list(outputs);
    }
}
