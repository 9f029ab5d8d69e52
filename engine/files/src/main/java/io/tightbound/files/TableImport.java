package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.core.tables.Form;
import io.tightbound.core.tables.SettingsTable;
import io.tightbound.core.tables.Sheet;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.core.tables.Words;
import io.tightbound.core.tables.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes an instance of a user's sheets. A fault that validation finds is traced back to its cell. */
final class TableImport {
    private final Engine engine;
    private final ReadSettings settings;
    private final List<Sheet> sheets;

    TableImport(Engine engine, ReadSettings settings, List<Sheet> sheets) {
        this.engine = engine;
        this.settings = settings;
        this.sheets = sheets;
    }

    ObjectNode read() {
        Family<?, ?> family = family();
        ObjectNode document = read(family, workbook(family));
        try {
            engine.read(document);
            return document;
        } catch (InvalidInputException refusal) {
            throw traced(family, refusal);
        }
    }

    private ObjectNode read(Family<?, ?> family, Workbook book) {
        TableLayout<?> layout = layout(family);
        book.refuseUnknownColumns();
        List<String> options = Stream.concat(
                        Options.COMMON.stream(), family.methods().stream().flatMap(method -> method.options().stream()))
                .map(Option::name)
                .toList();
        ObjectNode document = Json.object();
        SettingsTable.read(book, layout, options, document);
        document.put("problem", family.name());
        ObjectNode later = settings.overrides().deepCopy();
        layout.settings().stream().filter(later::has).forEach(name -> document.set(name, later.remove(name)));
        layout.read(book, document);
        book.accountForAll()
                .forEach(note -> document.withArrayProperty("warnings").add(note));
        Overrides.apply(engine, document, later);
        return document;
    }

    private InvalidInputException traced(Family<?, ?> family, InvalidInputException refusal) {
        if (layout(family).settings().contains(refusal.path())
                && refusal.reason().contains("missing")) {
            String where = refusal.reason().contains("--option")
                    ? ", or in the settings table"
                    : ", in the settings table or with --option " + refusal.path() + "=VALUE";
            return new InvalidInputException(refusal.path(), refusal.reason() + where);
        }
        Workbook book = workbook(family);
        book.traceOrigins();
        JsonNode node = read(family, book);
        Optional<String> place = Optional.empty();
        for (String step : refusal.path().split("[.\\[\\]]+", -1)) {
            node = step.matches("\\d+") ? node.path(Integer.parseInt(step)) : node.path(step);
            Optional<String> outer = place;
            place = book.origin(node).or(() -> outer);
        }
        return place.map(cell -> new InvalidInputException(cell + " (" + refusal.path() + ")", refusal.reason()))
                .orElse(refusal);
    }

    /** The one that the user names, or else the one whose tables these most look like. */
    private Family<?, ?> family() {
        JsonNode given = settings.overrides().path("problem");
        Optional<String> named = given.isMissingNode()
                ? SettingsTable.problem(new Workbook(sheets, List.of(SettingsTable.FORM), settings.tables()))
                : Optional.of(given.asText());
        if (named.isPresent()) {
            return engine.family(engine.families().stream()
                    .map(Family::name)
                    .filter(name -> Words.key(name).equals(Words.key(named.get())))
                    .findFirst()
                    .orElse(named.get()));
        }
        List<Family<?, ?>> best = new ArrayList<>();
        int most = 1;
        for (Family<?, ?> family : engine.families()) {
            int score = family.tables()
                    .map(layout -> new Workbook(sheets, layout.forms(), settings.tables()).score())
                    .orElse(0);
            if (score > most) {
                best.clear();
                most = score;
            }
            if (score == most) {
                best.add(family);
            }
        }
        if (best.size() != 1) {
            throw new InvalidInputException(
                    sheets.isEmpty() ? "" : sheets.get(0).source(),
                    "it is not clear which problem these tables hold;"
                            + " give --option problem=NAME, or start from 'tightbound convert --template NAME example.xlsx'");
        }
        return best.get(0);
    }

    private Workbook workbook(Family<?, ?> family) {
        List<Form> forms = new ArrayList<>(layout(family).forms());
        forms.add(SettingsTable.FORM);
        return new Workbook(sheets, forms, settings.tables());
    }

    static <I> TableLayout<I> layout(Family<I, ?> family) {
        return family.tables()
                .orElseThrow(() -> new InvalidInputException("problem", family.name() + " has no tables; use JSON"));
    }
}
