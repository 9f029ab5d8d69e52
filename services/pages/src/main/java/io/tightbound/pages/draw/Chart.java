package io.tightbound.pages.draw;

import java.util.List;

/** A {@link Canvas} with two axes and a grid. */
public final class Chart {
    private final Canvas canvas = new Canvas();
    private final Scale across;
    private final Scale up;
    private final int widestLabel;

    public Chart(Scale across, Scale up) {
        this.across = across;
        this.up = up;
        int widest = 1;
        for (Scale.Tick tick : up.ticks()) {
            Point left = new Point(0, 1 - tick.at());
            canvas.line(left, new Point(1, left.y()), 1, tick.label().equals("0") ? "axis" : "grid", "");
            canvas.text(left, -8, 4, "tick end", tick.label());
            widest = Math.max(widest, tick.label().length());
        }
        widestLabel = widest;
        canvas.line(new Point(0, 1), new Point(1, 1), 1, "axis", "");
        List<Scale.Tick> ticks = across.ticks();
        boolean crowded =
                ticks.stream().mapToInt(tick -> tick.label().length() + 1).sum() > 30;
        for (int at = 0; at < ticks.size(); at++) {
            String style = crowded && at % 2 == 1 ? "tick middle from-medium" : "tick middle";
            canvas.text(
                    new Point(ticks.get(at).at(), 1),
                    0,
                    17,
                    style,
                    ticks.get(at).label());
        }
    }

    public Canvas canvas() {
        return canvas;
    }

    /** Where a pair of values lies on the canvas. */
    public Point at(double x, double y) {
        return new Point(across.at(x), 1 - up.at(y));
    }

    public Markup markup(String acrossTitle, String upTitle, String description) {
        return new Markup()
                .open("div", "class", "chart", "style", "--labels:" + widestLabel)
                .leaf("div", upTitle, "class", "axis-title")
                .open("div", "class", "plot")
                .add(canvas.svg("canvas", description))
                .close()
                .leaf("div", acrossTitle, "class", "axis-title across")
                .close();
    }
}
