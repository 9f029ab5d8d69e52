package io.tightbound.pages.pictures;

import io.tightbound.pages.draw.Markup;
import org.jspecify.annotations.Nullable;

/**
 * A plan as cards.
 *
 * @param beside a short card that belongs next to the main one, and leaves room for others below it
 */
public record Picture(Markup main, @Nullable Markup beside) {

    /** Cards that each take the page's whole width. */
    static Picture of(Markup... cards) {
        Markup main = new Markup();
        for (Markup card : cards) {
            main.add(card);
        }
        return new Picture(main, null);
    }
}
