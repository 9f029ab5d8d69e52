package io.tightbound.pages.draw;

/** Says what a picture's marks mean. Each sample is drawn with the mark's own class. */
public final class Legend {
    private static final Point CENTRE = new Point(0.5, 0.5);

    private final Markup list = new Markup().open("ul", "class", "key");

    public Legend box(String style, String meaning) {
        Canvas sample = new Canvas();
        sample.square(CENTRE, 6, style, "");
        return add(sample, meaning);
    }

    public Legend dot(String style, String meaning) {
        Canvas sample = new Canvas();
        sample.dot(CENTRE, 4.5, style, "");
        return add(sample, meaning);
    }

    public Legend line(String style, String meaning) {
        Canvas sample = new Canvas();
        sample.line(new Point(0, 0.5), new Point(1, 0.5), 2, style, "");
        return add(sample, meaning);
    }

    public Markup markup() {
        return list;
    }

    private Legend add(Canvas sample, String meaning) {
        list.open("li").add(sample.svg("sample", "")).leaf("span", meaning).close();
        return this;
    }
}
