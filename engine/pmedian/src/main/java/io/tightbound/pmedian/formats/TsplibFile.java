package io.tightbound.pmedian.formats;

import io.tightbound.core.input.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TSPLIB file taken apart into its keywords, each with its value or its section of data lines. */
final class TsplibFile {
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z][A-Za-z_]*)\\s*:?\\s*(.*)");

    /** A keyword's line, the text after its colon, and the data lines below it. */
    record Entry(Line line, String value, List<Line> data) {
        /** The value's first word in upper case; some files add a remark after it. */
        String choice() {
            return value.replaceFirst("\\s.*", "").toUpperCase(Locale.ROOT);
        }
    }

    private final Map<String, Entry> entries = new HashMap<>();

    TsplibFile(String text) {
        List<Line> section = null;
        for (Line line : Line.of(text, Integer.MAX_VALUE)) {
            Matcher matcher = KEYWORD.matcher(line.text());
            String keyword = matcher.matches() ? matcher.group(1).toUpperCase(Locale.ROOT) : "";
            if (keyword.equals("EOF")) {
                break;
            }
            boolean opensSection = keyword.endsWith("_SECTION");
            if (opensSection
                    || (!keyword.isEmpty() && (section == null || line.text().contains(":")))) {
                Entry entry = new Entry(line, matcher.group(2), new ArrayList<>());
                if (entries.put(keyword, entry) != null && !keyword.equals("COMMENT")) {
                    throw line.invalid(keyword + " appears twice; keep one");
                }
                section = opensSection ? entry.data() : null;
            } else if (section == null) {
                throw line.expected(line.text(), "a line \"KEYWORD: value\", or a section name before the data");
            } else {
                section.add(line);
            }
        }
    }

    Optional<Entry> find(String keyword) {
        return Optional.ofNullable(entries.get(keyword));
    }

    Entry require(String keyword) {
        return find(keyword)
                .orElseThrow(() -> new InvalidInputException(keyword, "the file has no " + keyword + "; add it"));
    }
}
