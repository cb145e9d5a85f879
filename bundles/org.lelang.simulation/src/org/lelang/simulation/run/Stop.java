package org.lelang.simulation.run;

import java.util.Optional;
import org.lelang.simulation.model.Place;

/**
 * Why playing has stopped.
 *
 * @param place that of the breakpoint, if one on a line or a state was hit
 */
public record Stop(String reason, Optional<Place> place) {
    static Optional<Stop> because(String reason) {
        return Optional.of(new Stop(reason, Optional.empty()));
    }
}
