package io.tightbound.core.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The one way that JSON is read and written, so that limits hold and no digit is lost anywhere. */
public final class Json {

    private static final class Users {
        /** NaN is let through the parser so that validation can name its place. */
        static final JsonFactory FACTORY = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.current().nesting())
                        .maxNumberLength(Limits.current().numberLength())
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    private static final class Records {
        static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxStringLength(Integer.MAX_VALUE)
                                .build())
                        .build())
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
                .addModule(new SimpleModule().addDeserializer(JsonNode.class, new JsonDeserializer<JsonNode>() {
                    @Override
                    public JsonNode deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                        return TreeReader.read(parser);
                    }
                }))
                .build();
    }

    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** A list of numbers in which whole ones print without ".0". */
    public static ArrayNode array(double... values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
        for (double value : values) {
            array.add(number(value));
        }
        return array;
    }

    /** A number that prints without ".0" when it is whole, and as null when it is not finite. */
    public static JsonNode number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNodeFactory.instance.nullNode();
        }
        if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
            return JsonNodeFactory.instance.numberNode(value);
        }
        return Math.abs(value) <= Integer.MAX_VALUE
                ? JsonNodeFactory.instance.numberNode((int) value)
                : JsonNodeFactory.instance.numberNode((long) value);
    }

    /** Parses a user's document. Throws {@link InvalidInputException} with the line and column. */
    public static JsonNode parse(String document) {
        return parse(document.getBytes(StandardCharsets.UTF_8));
    }

    /** Parses a user's document in UTF-8, 16 or 32. Throws {@link InvalidInputException} with the line and column. */
    public static JsonNode parse(byte[] document) {
        Limits.current().requireDocumentSize(document.length);
        try (JsonParser parser = Users.FACTORY.createParser(document)) {
            return whole(parser);
        } catch (IOException e) {
            throw new InvalidInputException("", "this is not JSON text; save it as UTF-8");
        }
    }

    private static JsonNode whole(JsonParser parser) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("", "the document is empty; give one JSON object");
            }
            JsonNode tree = TreeReader.read(parser);
            if (parser.nextToken() != null) {
                throw new InvalidInputException(
                        place(parser), "more follows the end of the document; give one JSON object at a time");
            }
            return tree;
        } catch (StreamConstraintsException e) {
            throw new InvalidInputException(place(parser), pastLimit(String.valueOf(e.getOriginalMessage())));
        } catch (JsonProcessingException e) {
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceAll("(?s) \\((for|start marker) .*|: enable `.*| \\(not recognized as one.*", "");
            throw new InvalidInputException(place(parser), "this is not valid JSON: " + cause);
        }
    }

    private static String pastLimit(String cause) {
        if (cause.contains("nesting")) {
            return "lists and objects are nested more than " + Limits.current().nesting()
                    + " deep; flatten them, or raise TIGHTBOUND_MAX_NESTING";
        }
        if (cause.contains("Number")) {
            return "a number is longer than " + Limits.current().numberLength()
                    + " characters; round it, or raise TIGHTBOUND_MAX_NUMBER_LENGTH";
        }
        return "a field's name is too long; shorten it";
    }

    private static String place(JsonParser parser) {
        JsonLocation location = parser.currentLocation();
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    /** The mapper for our own records. It ignores fields that it does not know, so that messages can grow. */
    public static ObjectMapper mapper() {
        return Records.MAPPER;
    }

    /** Reads one of our own records. Throws {@link UncheckedIOException} if the bytes are not one. */
    public static <T> T read(byte[] message, Class<T> type) {
        try {
            T value = mapper().readValue(message, type);
            if (value == null) {
                throw new IOException("null is not a " + type.getSimpleName());
            }
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads one of our own records from a tree. */
    public static <T> T read(JsonNode tree, Class<T> type) {
        try {
            return mapper().treeToValue(tree, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode tree(Object value) {
        return value instanceof JsonNode node ? node : mapper().valueToTree(value);
    }

    public static byte[] bytes(Object value) {
        try {
            return mapper().writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A user's document, to be parsed again elsewhere. NaN stays NaN, so that it is refused as the user wrote it. */
    public static byte[] document(JsonNode document) {
        try {
            return mapper().writer()
                    .without(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
                    .writeValueAsBytes(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value on one line. */
    public static String text(Object value) {
        return new String(bytes(value), StandardCharsets.UTF_8);
    }
}
