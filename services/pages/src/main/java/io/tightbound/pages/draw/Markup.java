package io.tightbound.pages.draw;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds HTML and inline SVG that is also well-formed XML. Every text and attribute value is escaped, so a user's name
 * cannot become markup. Attributes are given as name, value, name, value; one with an empty value is left out.
 */
public final class Markup {
    private static final int REPLACEMENT = 0xFFFD;

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    public Markup open(String tag, String... attributes) {
        start(tag, attributes).append('>');
        unclosed.push(tag);
        return this;
    }

    /** Closes the element opened last. */
    public Markup close() {
        out.append("</").append(unclosed.pop()).append('>');
        return this;
    }

    /** An element that holds only text. */
    public Markup leaf(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** An SVG shape, or an HTML element that can have no content. */
    public Markup single(String tag, String... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    public Markup text(String text) {
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            switch (character) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(printable(character));
            }
        }
        return this;
    }

    public Markup add(Markup part) {
        out.append(part.finished());
        return this;
    }

    /** The markup, with whatever is still open closed. */
    public String html() {
        return finished().toString();
    }

    private StringBuilder finished() {
        while (!unclosed.isEmpty()) {
            close();
        }
        return out;
    }

    private StringBuilder start(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int at = 0; at < attributes.length; at += 2) {
            if (!attributes[at + 1].isEmpty()) {
                out.append(' ').append(attributes[at]).append("=\"");
                text(attributes[at + 1]);
                out.append('"');
            }
        }
        return out;
    }

    /** Controls become spaces, as do direction overrides, with which a name could reverse the figures after it. */
    private static int printable(int character) {
        if (Character.isISOControl(character) || character == 0x202D || character == 0x202E) {
            return ' ';
        }
        boolean halfOfPair = character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
        return halfOfPair || character == 0xFFFE || character == 0xFFFF ? REPLACEMENT : character;
    }
}
