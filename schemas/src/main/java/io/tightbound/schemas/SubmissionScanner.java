package io.tightbound.schemas;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Picks a document's labels out of its tokens while it is fingerprinted. It judges nothing: it reads as far as it can,
 * so that even a broken document is rejected under the id that its author gave it.
 */
final class SubmissionScanner {

    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(200)
                    .build())
            .build();

    private final byte[] document;
    private @Nullable String id;
    private @Nullable String name;
    private @Nullable String study;
    private @Nullable String problem;
    private String method = "auto";

    SubmissionScanner(byte[] document) {
        this.document = document;
    }

    Submission scan(Origin origin) {
        String content;
        try (JsonParser parser = new MethodWatcher(LENIENT.createParser(document))) {
            content = readObject(parser);
        } catch (IOException notJson) {
            content = Fingerprint.ofBytes(document);
        }
        return new Submission(chooseId(origin, content), content, name, study, problem, method);
    }

    private String chooseId(Origin origin, String content) {
        if (id != null) {
            return id;
        }
        String header = origin.idHeader();
        return header != null && Ids.isValid(header) ? header : Ids.derive(origin.position() + content);
    }

    private String readObject(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            return Fingerprint.ofBytes(document);
        }
        SortedMap<String, byte[]> fields = new TreeMap<>();
        for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
            parser.nextToken();
            switch (field) {
                case "id" -> id = label(parser);
                case "name" -> name = label(parser);
                case "study" -> study = label(parser);
                case "problem" -> problem = label(parser);
                default -> {}
            }
            fields.put(field, Fingerprint.ofValue(parser));
        }
        fields.remove("id");
        fields.remove("name");
        return parser.nextToken() == null ? Fingerprint.ofFields(fields) : Fingerprint.ofBytes(document);
    }

    private static @Nullable String label(JsonParser parser) throws IOException {
        if (parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            return Ids.isValid(parser.getText()) ? parser.getText() : null;
        }
        return null;
    }

    /** Notes {@code options.method} as it passes. */
    private final class MethodWatcher extends JsonParserDelegate {

        MethodWatcher(JsonParser parser) {
            super(parser);
        }

        @Override
        public JsonToken nextToken() throws IOException {
            JsonToken token = super.nextToken();
            if (token == JsonToken.VALUE_STRING
                    && getParsingContext().getNestingDepth() == 2
                    && "method".equals(currentName())
                    && "options".equals(getParsingContext().getParent().getCurrentName())) {
                String given = label(this);
                method = given == null ? method : given;
            }
            return token;
        }
    }
}
