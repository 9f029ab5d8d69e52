package io.tightbound.core.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which form a sheet is taken for.
 *
 * @param score how sure that is: a name that fits counts most, then each header
 */
record Recognition(Form form, Header header, int score) {
    private static final int SAME_NAME = 1000;
    private static final int COMPLETE_HEADER = 100;

    static Optional<Recognition> of(Sheet sheet, List<Form> forms, Map<String, String> chosen) {
        return forms.stream()
                .map(form -> as(sheet, form, chosen))
                .filter(candidate -> candidate.score > 0)
                .max(Comparator.comparingInt(Recognition::score));
    }

    private static Recognition as(Sheet sheet, Form form, Map<String, String> chosen) {
        Header header = Header.find(sheet, form, chosen);
        boolean same = form.titles().stream().anyMatch(title -> Words.key(title).equals(Words.key(sheet.name())));
        int mention = form.titles().stream()
                .filter(title -> Words.mentions(sheet.name(), title))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        boolean byHeaders = header.complete(form)
                && (header.positions().size() > 1
                        || mention > 0
                        || header.positions().keySet().stream().anyMatch(Column::required));
        int headers = byHeaders ? COMPLETE_HEADER + 10 * header.positions().size() : 0;
        return new Recognition(form, header, (same ? SAME_NAME : 0) + headers + mention);
    }
}
