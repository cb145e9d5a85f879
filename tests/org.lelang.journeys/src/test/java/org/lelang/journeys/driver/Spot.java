package org.lelang.journeys.driver;

/** A point on the screen. */
public record Spot(int x, int y) {
    public Spot plus(int right, int down) {
        return new Spot(x + right, y + down);
    }
}
