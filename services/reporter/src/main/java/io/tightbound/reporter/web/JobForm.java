package io.tightbound.reporter.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import io.tightbound.files.ReadSettings;
import io.tightbound.reporter.Refusal;
import jakarta.ws.rs.DefaultValue;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;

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

    ReadSettings settings() {
        ObjectNode overrides = Json.object();
        for (String pair : pairs(options)) {
            int equals = pair.indexOf('=');
            overrides.set(
                    pair.substring(0, equals).strip(),
                    Options.valueOf(pair.substring(equals + 1).strip()));
        }
        if (!method.isBlank()) {
            overrides.put("method", method);
        }
        if (!timeLimit.isBlank()) {
            overrides.put("timeLimit", number("The time limit", timeLimit));
        }
        if (!gapPercent.isBlank()) {
            overrides.put("gap", number("The gap", gapPercent) / 100);
        }
        return new ReadSettings(overrides, format.isBlank() ? null : format);
    }

    /** Splits before each {@code NAME=}, so that a value may hold spaces and commas. */
    private static List<String> pairs(String typed) {
        if (typed.isBlank()) {
            return List.of();
        }
        List<String> pairs = List.of(typed.strip().split("[\\s;,]+(?=[\\w.]+\\s*=)", -1));
        for (String pair : pairs) {
            if (pair.indexOf('=') < 1) {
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
