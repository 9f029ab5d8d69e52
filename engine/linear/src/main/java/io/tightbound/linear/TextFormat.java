package io.tightbound.linear;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Importer;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.regex.Pattern;

/** The formats of a model's text. Importing one only wraps the text: it is parsed when the instance is read. */
enum TextFormat implements Importer {
    MPS,
    LP;

    private static final Pattern MPS_START = Pattern.compile("(NAME|ROWS|OBJSENSE)(\\s[^:]*)?");
    private static final Pattern LP_START = Pattern.compile("(?i)\\s*(min|max)(imi[sz]e)?(\\s.*)?");

    @Override
    public String format() {
        return Option.label(this);
    }

    @Override
    public boolean recognises(String fileName, String text) {
        String first = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("*") && !line.startsWith("\\"))
                .findFirst()
                .orElse("");
        boolean looksLikeIt = this == MPS
                ? MPS_START.matcher(first).matches() && text.contains("COLUMNS")
                : LP_START.matcher(first).matches() && text.contains("=");
        return looksLikeIt || fileName.endsWith("." + format());
    }

    @Override
    public ObjectNode read(String text, Options options) {
        return Json.object().put("format", format()).put("model", text);
    }

    LinearProgram parse(String text) {
        return this == MPS ? MpsParser.parse(text) : LpParser.parse(text);
    }
}
