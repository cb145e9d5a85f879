package org.lelang.journeys.driver;

import java.util.function.Predicate;

/** What to look for on the screen. It starts from a {@link Kind}. */
public record Wanted(String words, Predicate<Sight> test) {
    /** Takes the title of a view, an editor or a window. */
    public Wanted in(String place) {
        return and("in " + place, sight -> sight.place().equals(place));
    }

    /** Takes a state such as "enabled", "focused" or "selected". */
    public Wanted that(String state) {
        return and("that is " + state, sight -> sight.states().contains(state));
    }

    public Wanted not(String state) {
        return and("that is not " + state, sight -> !sight.states().contains(state));
    }

    public Wanted and(String more, Predicate<Sight> also) {
        return new Wanted(words + " " + more, test.and(also));
    }
}
