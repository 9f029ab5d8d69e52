package io.tightbound.pages.draw;

/**
 * An SVG drawing whose places are percentages and whose text, strokes and markers are in pixels. It therefore fills any
 * width without a script, and its lettering never shrinks. Looks come from the style sheet, by class. A mark's title is
 * shown when the pointer rests on it, and may be empty.
 */
public final class Canvas {
    public static final int COLOURS = 8;

    private final Markup marks = new Markup();

    /** The class that gives a mark the colour of a series. */
    public static String colour(int series) {
        return "c" + (series % COLOURS + 1);
    }

    public void box(Point topLeft, Point bottomRight, String style, String title) {
        String width = share(Math.max(0, bottomRight.x() - topLeft.x()));
        String height = share(Math.max(0, bottomRight.y() - topLeft.y()));
        String x = share(topLeft.x());
        shape("rect", title, "class", style, "x", x, "y", share(topLeft.y()), "width", width, "height", height);
    }

    public void line(Point from, Point to, double pixels, String style, String title) {
        String[] attributes = {
            "class", style,
            "x1", share(from.x()),
            "y1", share(from.y()),
            "x2", share(to.x()),
            "y2", share(to.y()),
            "stroke-width", Format.coordinate(pixels)
        };
        shape("line", title, attributes);
    }

    public void dot(Point at, double radius, String style, String title) {
        shape(
                "circle",
                title,
                "class",
                style,
                "cx",
                share(at.x()),
                "cy",
                share(at.y()),
                "r",
                Format.coordinate(radius));
    }

    public void square(Point at, double radius, String style, String title) {
        String back = Format.coordinate(-radius);
        String[] attributes = {
            "class", style,
            "x", share(at.x()),
            "y", share(at.y()),
            "width", Format.coordinate(2 * radius),
            "height", Format.coordinate(2 * radius),
            "rx", "2",
            "transform", "translate(" + back + " " + back + ")"
        };
        shape("rect", title, attributes);
    }

    /** Text whose baseline is so many pixels right of and below a place. */
    public void text(Point at, double right, double down, String style, String text) {
        String dx = Format.coordinate(right);
        String dy = Format.coordinate(down);
        marks.leaf("text", text, "class", style, "x", share(at.x()), "y", share(at.y()), "dx", dx, "dy", dy);
    }

    public void path(Trace trace, String style) {
        path(trace, style, "visible");
    }

    /** A path that is cut off at the edges. */
    public void clippedPath(Trace trace, String style) {
        path(trace, style, "hidden");
    }

    /** The drawing, described for those who cannot see it. Without a description it is mere decoration. */
    public Markup svg(String style, String description) {
        Markup svg = description.isEmpty()
                ? new Markup().open("svg", "class", style, "aria-hidden", "true")
                : new Markup().open("svg", "class", style, "role", "img", "aria-label", description);
        return svg.add(marks).close();
    }

    private void path(Trace trace, String style, String overflow) {
        String data = trace.data();
        if (!data.isEmpty()) {
            String view = "0 0 " + Trace.UNITS + " " + Trace.UNITS;
            marks.open("svg", "viewBox", view, "preserveAspectRatio", "none", "overflow", overflow)
                    .single("path", "class", style, "d", data)
                    .close();
        }
    }

    private void shape(String tag, String title, String... attributes) {
        if (title.isEmpty()) {
            marks.single(tag, attributes);
        } else {
            marks.open(tag, attributes).leaf("title", title).close();
        }
    }

    private static String share(double share) {
        return Format.coordinate(100 * share) + "%";
    }
}
