package org.lelang.simulation.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.Words;

/**
 * An instant whose outputs are not those of a trace, or of the program before it was edited.
 *
 * @param wanted the names of the outputs that the trace expects, or that the earlier program emitted
 */
public record Difference(int instant, List<String> wanted, List<String> actual) {
    /** Nothing, if both name the same outputs. */
    static Optional<Difference> between(int instant, List<String> wanted, List<String> actual) {
        return Set.copyOf(wanted).equals(Set.copyOf(actual))
                ? Optional.empty()
                : Optional.of(new Difference(instant, wanted, actual));
    }

    public String wantedInWords() {
        return inWords(wanted);
    }

    public String actualInWords() {
        return inWords(actual);
    }

    private static String inWords(List<String> outputs) {
        return outputs.isEmpty() ? "no output" : Words.list(outputs);
    }
}
