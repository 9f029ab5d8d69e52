package io.tightbound.pages.draw;

/** A place. On a {@link Canvas}, both coordinates are shares of its size, from the top left. */
public record Point(double x, double y) {

    public double distanceTo(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
