package io.tightbound.files;

import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a result for people, with their own names, in a form that {@link PlanReader} reads back. */
public final class PlanWriter {
    private PlanWriter() {}

    /** Whether a file's extension is one that is written. */
    public static boolean writes(Path target) {
        return new FileName(target.toString()).is("json", "xlsx", "csv");
    }

    /**
     * Writes the result as JSON, as a workbook, or as CSV. In CSV the plan's main table goes to the target, and each
     * other table to a file beside it.
     *
     * @return the files written
     */
    public static List<Path> write(Result result, List<Table> plan, Path target) throws IOException {
        FileName file = new FileName(target.toString());
        if (file.is("json")) {
            return List.of(Files.writeString(target, Json.text(result) + "\n"));
        }
        List<Table> tables = new ArrayList<>(plan);
        tables.add(summary(result));
        if (file.is("xlsx")) {
            Xlsx.write(tables, target);
            return List.of(target);
        }
        List<Path> written = new ArrayList<>();
        for (Table table : tables) {
            Path path = written.isEmpty() ? target : beside(target, table.title());
            Csv.write(table, path);
            written.add(path);
        }
        return written;
    }

    /** The target with a label before its extension: plan.csv and "Stock" give plan-stock.csv. */
    public static Path beside(Path target, String label) {
        String name = target.toFile().getName();
        int dot = name.lastIndexOf('.');
        return target.resolveSibling(name.substring(0, dot) + "-" + slug(label) + name.substring(dot));
    }

    static String slug(String label) {
        String slug = label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        return slug.substring(0, Math.min(60, slug.length()));
    }

    private static Table summary(Result result) {
        Table table = Table.of("Summary", "Result", "Is");
        table.add("name", result.name());
        table.add("problem", result.problem());
        table.add("method", result.method());
        table.add("status", result.status().label());
        table.add("objective", result.objective());
        table.add("bound", result.bound());
        table.add("gap", result.gap());
        table.add("seconds", result.seconds());
        Stream.concat(result.breakdown().propertyStream(), result.measures().propertyStream())
                .filter(figure -> figure.getValue().isNumber())
                .forEach(figure -> table.add(
                        Words.spaced(figure.getKey()), figure.getValue().doubleValue()));
        Optional.ofNullable(result.reason()).ifPresent(reason -> table.add("reason", reason));
        Optional.ofNullable(result.error())
                .ifPresent(error -> table.add("error", (error.path() + " " + error.message()).strip()));
        result.warnings().forEach(warning -> table.add("warning", warning));
        return table;
    }
}
