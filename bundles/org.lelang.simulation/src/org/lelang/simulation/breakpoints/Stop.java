package org.lelang.simulation.breakpoints;

import java.util.Optional;
import org.lelang.simulation.model.InstanceSite;

/**
 * Why playing has stopped.
 *
 * @param place that of the breakpoint, if one on a line or a state was hit
 */
public record Stop(String reason, Optional<InstanceSite> place) {
    public static Optional<Stop> because(String reason) {
        return Optional.of(new Stop(reason, Optional.empty()));
    }
}
