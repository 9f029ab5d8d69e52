package io.tightbound.reporter.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/**
 * The part of an instance that the plan views join to: its lists of entities or of names, without the matrices that make
 * up its bulk. An entity keeps its plain fields, and an edge its costs. One pass, and no tree is built.
 */
final class Outline {

    private Outline() {}

    /** The outline as text for a jsonb column, or null if the document is not a JSON object. */
    static @Nullable String of(byte[] document) {
        JsonFactory factory = Json.mapper().getFactory();
        StringWriter outline = new StringWriter();
        try (JsonParser in = factory.createParser(document);
                JsonGenerator out = factory.createGenerator(outline)) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                return null;
            }
            out.writeStartObject();
            for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
                if (in.nextToken() == JsonToken.START_ARRAY) {
                    out.writeFieldName(field);
                    copyList(in, out, true);
                } else {
                    in.skipChildren();
                }
            }
            out.writeEndObject();
        } catch (IOException notJson) {
            return null;
        }
        return Storable.json(outline.toString());
    }

    private static void copyList(JsonParser in, JsonGenerator out, boolean withEntities) throws IOException {
        out.writeStartArray();
        for (JsonToken token = in.nextToken(); token != JsonToken.END_ARRAY; token = in.nextToken()) {
            if (token.isScalarValue()) {
                out.copyCurrentEvent(in);
            } else if (token == JsonToken.START_OBJECT && withEntities) {
                copyEntity(in, out);
            } else {
                in.skipChildren();
            }
        }
        out.writeEndArray();
    }

    private static void copyEntity(JsonParser in, JsonGenerator out) throws IOException {
        out.writeStartObject();
        for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
            JsonToken token = in.nextToken();
            if (token.isScalarValue()) {
                out.writeFieldName(field);
                out.copyCurrentEvent(in);
            } else if (token == JsonToken.START_ARRAY && field.equals("costs")) {
                out.writeFieldName(field);
                copyList(in, out, false);
            } else {
                in.skipChildren();
            }
        }
        out.writeEndObject();
    }
}
