package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Tables join by name, but in JSON a name may be missing or repeated. Such an entity is written with its position, as
 * {@code item~3} or {@code Oak~3}, and reading takes that off again.
 */
public final class Labels {
    private static final Pattern MISTAKABLE = Pattern.compile("(?is).*(~\\d+|totals?:?)|sum:?|# .*");

    private Labels() {}

    /** A distinct label for each entry of a list of names, or of objects that may have one. */
    public static List<String> of(String kind, int count, JsonNode entities) {
        List<String> names = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (int i = 0; i < count; i++) {
            JsonNode name = entities.path(i).isObject() ? entities.path(i).path("name") : entities.path(i);
            names.add(name.isValueNode() && !name.isNull() ? name.asText().strip() : "");
            uses.merge(Words.loose(names.get(i)), 1, Integer::sum);
        }
        for (int i = 0; i < count; i++) {
            String name = names.get(i);
            if (name.isEmpty()
                    || uses.getOrDefault(Words.loose(name), 0) > 1
                    || MISTAKABLE.matcher(name).matches()) {
                names.set(i, (name.isEmpty() ? kind : name) + "~" + (i + 1));
            }
        }
        return names;
    }

    public static List<String> of(String kind, JsonNode entities) {
        return of(kind, entities.size(), entities);
    }

    /** The name behind a label; empty if there is none. */
    static String name(String label, String kind, int index) {
        if (label.indexOf('~') < 0 || !label.endsWith("~" + (index + 1))) {
            return label;
        }
        String name = label.substring(0, label.lastIndexOf('~'));
        return name.equals(kind) ? "" : name;
    }
}
