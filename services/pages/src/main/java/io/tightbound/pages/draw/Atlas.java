package io.tightbound.pages.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A {@link Canvas} for places in a plane, with north up and one scale on both axes, and with names that never overlap. */
public final class Atlas {
    private static final double MARGIN = 0.07;
    private static final double NARROWEST = 1;
    private static final double WIDEST = 2.2;
    private static final int TALLEST_PIXELS = 560;
    private static final int TALLEST_IF_CROWDED = 720;
    private static final int CROWD = 60;

    private final Canvas canvas = new Canvas();
    private final List<Lettering.Mark> marks = new ArrayList<>();
    private final int tallest;
    private final Point centre;
    private final double width;
    private final double height;

    public Atlas(List<Point> places) {
        tallest = places.size() > CROWD ? TALLEST_IF_CROWDED : TALLEST_PIXELS;
        DoubleSummaryStatistics xs = places.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = places.stream().mapToDouble(Point::y).summaryStatistics();
        centre = new Point(xs.getMin() / 2 + xs.getMax() / 2, ys.getMin() / 2 + ys.getMax() / 2);
        double wide = (xs.getMax() - xs.getMin()) / (1 - 2 * MARGIN);
        double tall = (ys.getMax() - ys.getMin()) / (1 - 2 * MARGIN);
        boolean onePlace = wide == 0 && tall == 0;
        width = onePlace ? WIDEST : Math.max(wide * 1.1, tall * NARROWEST);
        height = Math.max(tall, width / WIDEST);
    }

    public Canvas canvas() {
        return canvas;
    }

    /** Where a place lies on the canvas. */
    public Point at(Point place) {
        return new Point(0.5 + (place.x() - centre.x()) / width, 0.5 - (place.y() - centre.y()) / height);
    }

    /** Asks for a name beside a marker. Those asked for first get the room. */
    public void name(Point place, double radius, String name, String style) {
        marks.add(new Lettering.Mark(at(place), radius, name, style));
    }

    /** Draws a bar of a round length in the lower left corner. */
    public void scaleBar(String unit) {
        double length = Scale.round(width / 12);
        Point start = new Point(0.02, 0.98);
        canvas.line(start, new Point(start.x() + length / width, start.y()), 2, "axis", "");
        canvas.text(start, 0, -5, "tick", Format.number(length) + unit);
    }

    public Markup markup(String description) {
        double aspect = width / height;
        double widest = aspect * tallest;
        Lettering.write(canvas, marks, aspect, widest);
        String size = "aspect-ratio:" + Format.coordinate(aspect) + ";max-width:" + Math.round(widest) + "px";
        return new Markup()
                .open("div", "class", "atlas", "style", size)
                .add(canvas.svg("canvas", description))
                .close();
    }
}
