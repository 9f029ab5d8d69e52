package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Limits;
import io.tightbound.core.tables.Sheet;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the instances in files of any supported format. One bad file, or line, never stops the others. The CSV files of
 * a folder, or of one list, are the tables of a single instance.
 */
public final class InstanceReader {
    private final Engine engine;
    private final ReadSettings settings;
    private final TextImport texts;

    private interface Opener {
        InputStream open() throws IOException;
    }

    /** The loose tables met so far in a folder or a list. */
    private static final class LooseTables {
        final SheetFiles files = new SheetFiles();
        /** An instance without one of its tables would be another instance. */
        boolean spoiled;
    }

    public InstanceReader(Engine engine, ReadSettings settings) {
        this.engine = engine;
        this.settings = settings;
        this.texts = new TextImport(engine, settings);
    }

    /** Reads files, folders, and standard input for {@code -}, handing over each instance as it is read. */
    public void read(List<Path> paths, Consumer<Input> each) {
        read(paths, true, each);
    }

    /** Reads an uploaded file. */
    public List<Input> read(String fileName, byte[] content) {
        return read(Map.of(fileName, content));
    }

    /** Reads files that were uploaded together, by name. */
    public List<Input> read(Map<String, byte[]> uploads) {
        List<Input> inputs = new ArrayList<>();
        LooseTables tables = new LooseTables();
        uploads.forEach((name, content) ->
                read(new FileName(name), () -> new ByteArrayInputStream(content), tables, inputs::add));
        finish(
                tables,
                tables.files.sheets.size() == 1 ? tables.files.sheets.get(0).name() : "tables",
                inputs::add);
        return inputs;
    }

    private void read(List<Path> paths, boolean named, Consumer<Input> each) {
        LooseTables tables = new LooseTables();
        for (Path path : paths) {
            if (path.toString().equals("-")) {
                read(new FileName("stdin"), () -> System.in, tables, each);
            } else if (Files.isDirectory(path)) {
                readFolder(path, named, each);
            } else {
                read(new FileName(path.toString()), () -> Files.newInputStream(path), tables, each);
            }
        }
        List<Sheet> sheets = tables.files.sheets;
        if (!sheets.isEmpty()) {
            Path home = Path.of(sheets.get(0).source())
                    .toAbsolutePath()
                    .resolve("..")
                    .normalize();
            finish(
                    tables,
                    sheets.size() == 1 ? sheets.get(0).name() : home.toFile().getName(),
                    each);
        }
    }

    private void readFolder(Path folder, boolean named, Consumer<Input> each) {
        FileName name = new FileName(folder.toString());
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.filter(path -> !new FileName(path.toString()).isClutter())
                    .filter(path -> !Files.isSymbolicLink(path) || !Files.isDirectory(path))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            each.accept(unreadable(
                    name, new InvalidInputException("", "the folder cannot be listed; check its permissions")));
            return;
        }
        if (entries.isEmpty() && named) {
            each.accept(unreadable(
                    name, new InvalidInputException("", "the folder holds no instance; give one that does")));
        }
        read(entries, false, each);
    }

    private void read(FileName file, Opener opener, LooseTables tables, Consumer<Input> each) {
        Optional<Input> input;
        try (InputStream raw = opener.open()) {
            BufferedInputStream content = Unpacking.open(raw);
            if (file.is("jsonl", "ndjson") || JsonLines.startsSo(content)) {
                readLines(file, content, each);
                return;
            }
            input = readWhole(file, Unpacking.all(content), tables);
        } catch (InvalidInputException refusal) {
            input = Optional.of(unreadable(file, refusal));
        } catch (NoSuchFileException e) {
            input = Optional.of(
                    unreadable(file, new InvalidInputException("", "there is no such file or folder; check its name")));
        } catch (IOException e) {
            input = Optional.of(unreadable(
                    file, new InvalidInputException("", "it cannot be read, or is damaged: " + e.getMessage())));
        }
        tables.spoiled |= file.is("csv", "tsv")
                && input.filter(Input.Unreadable.class::isInstance).isPresent();
        input.ifPresent(each);
    }

    private Optional<Input> readWhole(FileName file, byte[] bytes, LooseTables tables) throws IOException {
        if (Unpacking.isZip(bytes)) {
            SheetFiles book = new SheetFiles();
            book.addArchive(file, bytes, settings.encoding());
            return Optional.of(document(
                    file.source(), file.stem(), new TableImport(engine, settings, book.sheets).read(), book.warnings));
        }
        Decoded decoded = Decoded.of(bytes, settings.encoding());
        Optional<JsonNode> json = texts.read(file, decoded.text());
        if (json.isEmpty()) {
            tables.files.addText(file, decoded);
        }
        return json.map(found -> document(file.source(), file.stem(), found, decoded.warnings(file)));
    }

    private void readLines(FileName file, BufferedInputStream content, Consumer<Input> each) throws IOException {
        boolean wide = Decoded.wideEncoding(Unpacking.head(content, 400)) != null;
        JsonLines lines = new JsonLines(
                wide
                        ? new ByteArrayInputStream(
                                Decoded.of(Unpacking.all(content), null).text().getBytes(StandardCharsets.UTF_8))
                        : content);
        int number = 0;
        boolean any = false;
        for (byte[] line = lines.next(); line != null; line = lines.next()) {
            Optional<Input> input = readLine(file, ++number, line, wide ? null : settings.encoding());
            any |= input.isPresent();
            input.ifPresent(each);
        }
        if (!any) {
            throw new InvalidInputException("", "the file is empty; give one JSON object a line");
        }
    }

    private Optional<Input> readLine(FileName file, int number, byte[] line, @Nullable Charset encoding) {
        String source = file.source() + ", line " + number;
        try {
            Limits.current().requireDocumentSize(line.length);
            Decoded decoded = Decoded.of(line, encoding);
            return decoded.text().isBlank()
                    ? Optional.empty()
                    : Optional.of(document(source, file.stem(), texts.json(decoded.text()), decoded.warnings(file)));
        } catch (InvalidInputException refusal) {
            String place = source + refusal.path().replaceFirst("^line \\d+", "");
            return Optional.of(
                    new Input.Unreadable(source, file.stem(), new InvalidInputException(place, refusal.reason())));
        }
    }

    private void finish(LooseTables tables, String name, Consumer<Input> each) {
        if (tables.spoiled || tables.files.sheets.isEmpty()) {
            return;
        }
        String source = tables.files.sheets.get(0).source();
        Input input;
        try {
            input = document(
                    source, name, new TableImport(engine, settings, tables.files.sheets).read(), tables.files.warnings);
        } catch (InvalidInputException refusal) {
            input = new Input.Unreadable(source, name, refusal);
        }
        each.accept(input);
    }

    private static Input document(String source, String name, JsonNode json, List<String> warnings) {
        if (json instanceof ObjectNode document) {
            if (!document.hasNonNull("name")) {
                document.put("name", name);
            }
            if (!document.has("warnings") || document.get("warnings").isArray()) {
                warnings.forEach(
                        warning -> document.withArrayProperty("warnings").add(warning));
            }
        }
        return new Input.Document(source, json);
    }

    private static Input unreadable(FileName file, InvalidInputException refusal) {
        return new Input.Unreadable(
                file.source(),
                file.stem(),
                refusal.path().isEmpty() ? new InvalidInputException(file.source(), refusal.reason()) : refusal);
    }
}
