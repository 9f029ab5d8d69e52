package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Problem;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.Sheet;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.core.tables.TableSettings;
import io.tightbound.core.tables.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads somebody's plan: a result or a bare solution in JSON, or tables like those that {@link PlanWriter} writes. */
public final class PlanReader {

    /**
     * A plan as it was given.
     *
     * @param statedObjective what the file says that it is worth, if it says
     */
    public record Plan(JsonNode solution, @Nullable Double statedObjective) {}

    private PlanReader() {}

    /** Reads one JSON file or workbook, or CSV files; {@code -} is standard input. */
    public static Plan read(Problem<?, ?> problem, List<Path> paths, ReadSettings settings) {
        SheetFiles files = new SheetFiles();
        for (Path path : paths) {
            FileName file = new FileName(path.toString());
            try (InputStream in = file.source().equals("-") ? System.in : Files.newInputStream(path)) {
                byte[] bytes = Unpacking.all(Unpacking.open(in));
                if (Unpacking.isZip(bytes)) {
                    files.addArchive(file, bytes, settings.encoding());
                    continue;
                }
                Decoded decoded = Decoded.of(bytes, settings.encoding());
                if (paths.size() == 1 && TextImport.looksLikeJson(file, decoded.text())) {
                    return fromJson(Json.parse(decoded.text()));
                }
                files.addText(file, decoded);
            } catch (IOException e) {
                throw new InvalidInputException(file.source(), "this file cannot be read; check its name");
            }
        }
        return new Plan(fromTables(problem, files.sheets, settings.tables()), null);
    }

    private static Plan fromJson(JsonNode given) {
        JsonNode objective = given.path("objective");
        return new Plan(
                given.has("solution") ? given.get("solution") : given,
                objective.isNumber() ? objective.doubleValue() : null);
    }

    private static <I> JsonNode fromTables(Problem<I, ?> problem, List<Sheet> sheets, TableSettings settings) {
        TableLayout<I> layout = TableImport.layout(problem.family());
        return layout.readPlan(
                problem.instance(), new Workbook(sheets, layout.planForms(), settings).amongOtherTables());
    }
}
