package io.tightbound.pages.draw;

/** The titled boxes that a page is made of. */
public final class Card {
    private Card() {}

    /** Opens a card. The note, if not empty, says how to read it. */
    public static Markup of(String id, String title, String note) {
        Markup card = new Markup().open("section", "class", "card", "id", id).leaf("h2", title);
        return note.isEmpty() ? card : card.leaf("p", note, "class", "note");
    }

    /** Cards side by side where there is room, the first the widest. */
    public static Markup row(Markup... cards) {
        Markup row = new Markup().open("div", "class", "cards");
        for (Markup card : cards) {
            row.add(card);
        }
        return row.close();
    }

    /** Opens a box that scrolls by itself, by keyboard too. */
    public static Markup scrolling(String id, String name) {
        return new Markup()
                .open("div", "class", "scroll", "id", id, "tabindex", "0", "role", "group", "aria-label", name);
    }
}
