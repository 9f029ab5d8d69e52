package io.tightbound.files;

import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Limits;
import io.tightbound.core.tables.Sheet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook, of a zip archive of CSV files, or of several CSV files that belong together. */
final class SheetFiles {
    final List<Sheet> sheets = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    void addText(FileName file, Decoded decoded) {
        sheets.add(Csv.read(file, decoded.text()));
        warnings.addAll(decoded.warnings(file));
    }

    void addArchive(FileName file, byte[] bytes, @Nullable Charset encoding) throws IOException {
        Set<String> names = Unpacking.unzip(bytes, false).keySet();
        if (names.contains("[Content_Types].xml")) {
            sheets.addAll(Xlsx.read(file, bytes));
            return;
        }
        Unpacking.unzip(bytes, true).forEach((name, content) -> {
            FileName entry = new FileName(file.source() + "/" + name);
            if (entry.is("csv", "tsv", "txt") && !entry.isClutter()) {
                Limits.current().requireDocumentSize(content.length);
                addText(entry, Decoded.of(content, encoding));
            }
        });
        if (sheets.isEmpty()) {
            throw new InvalidInputException(
                    file.source(), "this is neither an .xlsx workbook nor an archive of CSV files; save it as one");
        }
    }
}
