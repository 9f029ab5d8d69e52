package io.tightbound.reporter.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import io.tightbound.core.tables.DecimalMark;
import io.tightbound.core.tables.TableSettings;
import io.tightbound.files.ReadSettings;
import io.tightbound.reporter.Refusal;
import jakarta.ws.rs.DefaultValue;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The form for a new job. A field that is left empty leaves the file's own value alone. */
public class JobForm {

    @RestForm
    public List<FileUpload> files = List.of();

    @RestForm
    @DefaultValue("")
    public String example = "";

    @RestForm
    @DefaultValue("")
    public String method = "";

    @RestForm
    @DefaultValue("")
    public String timeLimit = "";

    @RestForm
    @DefaultValue("")
    public String gapPercent = "";

    @RestForm
    @DefaultValue("")
    public String options = "";

    @RestForm
    @DefaultValue("")
    public String format = "";

    @RestForm
    @DefaultValue("")
    public String columns = "";

    @RestForm
    @DefaultValue("")
    public String decimal = "";

    @RestForm
    @DefaultValue("")
    public String encoding = "";

    ReadSettings settings() {
        ObjectNode overrides = Json.object();
        pairs(options).forEach((name, value) -> overrides.set(name, Options.valueOf(value)));
        if (!method.isBlank()) {
            overrides.put("method", method);
        }
        if (!timeLimit.isBlank()) {
            overrides.put("timeLimit", number("The time limit", timeLimit));
        }
        if (!gapPercent.isBlank()) {
            overrides.put("gap", number("The gap", gapPercent) / 100);
        }
        return new ReadSettings(
                overrides, format.isBlank() ? null : format, new TableSettings(pairs(columns), mark()), charset());
    }

    private @Nullable DecimalMark mark() {
        return switch (decimal) {
            case "" -> null;
            case "point" -> DecimalMark.POINT;
            case "comma" -> DecimalMark.COMMA;
            default -> throw Refusal.badRequest("The decimal mark is \"" + decimal + "\"; give point or comma.");
        };
    }

    private @Nullable Charset charset() {
        try {
            return encoding.isBlank() ? null : Charset.forName(encoding.strip());
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest("The encoding is \"" + encoding + "\"; give one such as windows-1250.");
        }
    }

    /** Splits before each {@code NAME=}, so that a value may hold spaces and commas. */
    private static Map<String, String> pairs(String typed) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : typed.strip().split("[\\s;,]+(?=[\\w.]+\\s*=)", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                pairs.put(
                        pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip());
            } else if (!pair.isEmpty()) {
                throw Refusal.badRequest("Found \"" + pair + "\"; write each setting as NAME=VALUE.");
            }
        }
        return pairs;
    }

    private static double number(String what, String typed) {
        try {
            return Double.parseDouble(typed);
        } catch (NumberFormatException e) {
            throw Refusal.badRequest(what + " is \"" + typed + "\"; give a number.");
        }
    }
}
