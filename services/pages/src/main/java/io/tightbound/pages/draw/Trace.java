package io.tightbound.pages.draw;

/** An SVG path on a {@link Canvas}: a curve, or many small marks in one element. */
public final class Trace {
    /** The path's own units across a canvas. */
    static final int UNITS = 100;

    private final StringBuilder data = new StringBuilder();

    public Trace move(double x, double y) {
        return step('M', x, y);
    }

    /** Draws on to a place, or starts there. */
    public Trace to(double x, double y) {
        return step(data.isEmpty() ? 'M' : 'L', x, y);
    }

    /** A stroke of no length, which round caps make a dot. */
    public Trace dot(double x, double y) {
        move(x, y).data.append("h.001");
        return this;
    }

    public Trace box(double left, double top, double right, double bottom) {
        move(left, top).to(right, top).to(right, bottom).to(left, bottom).data.append('Z');
        return this;
    }

    String data() {
        return data.toString();
    }

    private Trace step(char command, double x, double y) {
        data.append(command).append(Format.coordinate(UNITS * x)).append(' ').append(Format.coordinate(UNITS * y));
        return this;
    }
}
