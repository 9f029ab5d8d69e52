package io.tightbound.reporter;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** An id may hold any printable character, so it is escaped wherever it goes into an address. */
public final class Urls {

    private Urls() {}

    /** The text as one segment of a path, or as one value of a query. */
    public static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** The {@code Content-Disposition} that saves a response under this name. */
    public static String attachment(String name, String ending) {
        String file = name.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]", "_") + ending;
        return "attachment; filename=\"" + file.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''" + escape(file);
    }
}
