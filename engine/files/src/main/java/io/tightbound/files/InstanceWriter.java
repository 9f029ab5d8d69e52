package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.Table;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.SettingsTable;
import io.tightbound.core.tables.TableLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes an instance in another form, from which {@link InstanceReader} gives the same instance back. */
public final class InstanceWriter {
    private InstanceWriter() {}

    /** Writes JSON or a workbook by the target's extension, and a folder of CSV files if it has none. */
    public static void write(Engine engine, JsonNode document, Path target) throws IOException {
        Family<?, ?> family = engine.read(document).family();
        FileName file = new FileName(target.toString());
        if (file.is("json")) {
            Files.writeString(target, Json.text(document) + "\n");
        } else if (file.is("xlsx")) {
            Xlsx.write(tables(family, document), target);
        } else if (Files.isDirectory(target) || !file.base().contains(".")) {
            writeFolder(tables(family, document), target);
        } else {
            throw new InvalidInputException(
                    target.toString(), "give a name that ends in .json or .xlsx, or a folder for CSV files");
        }
    }

    private static void writeFolder(List<Table> tables, Path folder) throws IOException {
        Map<Path, Table> files = new LinkedHashMap<>();
        tables.forEach(table -> files.put(folder.resolve(PlanWriter.slug(table.title()) + ".csv"), table));
        try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
            Optional<Path> stray = present.filter(
                            path -> new FileName(path.toString()).is("csv", "tsv") && !files.containsKey(path))
                    .findFirst();
            if (stray.isPresent()) {
                throw new InvalidInputException(
                        stray.get().toString(), "this would be read as part of the instance; choose an empty folder");
            }
        }
        for (Map.Entry<Path, Table> entry : files.entrySet()) {
            Csv.write(entry.getValue(), entry.getKey());
        }
    }

    private static List<Table> tables(Family<?, ?> family, JsonNode document) {
        TableLayout<?> layout = TableImport.layout(family);
        ObjectNode settings = Json.object();
        SettingsTable.ENVELOPE.stream()
                .filter(document::hasNonNull)
                .forEach(name -> settings.set(name, document.get(name)));
        layout.settings().stream()
                .filter(name -> document.path(name).isValueNode())
                .forEach(name -> settings.set(name, document.get(name)));
        List<Table> tables = new ArrayList<>(layout.write(document, settings));
        tables.add(0, SettingsTable.write(settings, document.path("options")));
        return tables;
    }
}
