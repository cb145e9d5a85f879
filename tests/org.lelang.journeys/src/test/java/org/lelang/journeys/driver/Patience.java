package org.lelang.journeys.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** The one way in which the journeys wait: until something is so. */
final class Patience {
    /** Only a failing journey waits this long. */
    static final Duration LIMIT = Duration.ofSeconds(Long.getLong("le.patience", 120));

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(30);

    private Patience() {}

    static <T> T until(Supplier<String> what, Callable<Optional<T>> look) {
        Instant end = Instant.now().plus(LIMIT);
        try {
            for (; Instant.now().isBefore(end); LockSupport.parkNanos(BETWEEN_LOOKS.toNanos())) {
                Optional<T> found = look.call();
                if (found.isPresent()) {
                    return found.get();
                }
            }
        } catch (Exception failure) {
            throw new AssertionError("Failed while waiting for " + what.get(), failure);
        }
        throw new AssertionError("Waited in vain for " + what.get());
    }
}
