package io.tightbound.core.input;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;

/**
 * Builds a JSON tree that loses no digit. A decimal is held as a double when the double's shortest form is that same
 * decimal, which is nearly always and takes a third of the memory, and as a {@link BigDecimal} otherwise.
 */
final class TreeReader {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int DIGITS_THAT_ALWAYS_SURVIVE = 15;

    private TreeReader() {}

    /** Reads the value that starts at the parser's current token. */
    static JsonNode read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT -> whole(parser);
            case VALUE_NUMBER_FLOAT -> decimal(parser);
            case VALUE_TRUE -> NODES.booleanNode(true);
            case VALUE_FALSE -> NODES.booleanNode(false);
            case VALUE_NULL -> NODES.nullNode();
            case VALUE_EMBEDDED_OBJECT -> NODES.binaryNode(parser.getBinaryValue());
            default -> throw new JsonParseException(parser, "a value is missing");
        };
    }

    private static ObjectNode object(JsonParser parser) throws IOException {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            if (object.replace(name, read(parser)) != null) {
                throw new JsonParseException(parser, "\"" + name + "\" is given twice; keep one");
            }
        }
        return object;
    }

    private static ArrayNode array(JsonParser parser) throws IOException {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(read(parser));
        }
        return array;
    }

    private static JsonNode whole(JsonParser parser) throws IOException {
        return switch (parser.getNumberType()) {
            case INT -> NODES.numberNode(parser.getIntValue());
            case LONG -> NODES.numberNode(parser.getLongValue());
            default -> NODES.numberNode(parser.getBigIntegerValue());
        };
    }

    private static JsonNode decimal(JsonParser parser) throws IOException {
        double value = parser.getDoubleValue();
        boolean ordinary = Math.abs(value) >= Double.MIN_NORMAL;
        if (!Double.isFinite(value) || (ordinary && parser.getTextLength() <= DIGITS_THAT_ALWAYS_SURVIVE + 1)) {
            return NODES.numberNode(value);
        }
        String text = parser.getText();
        String shortest = NumberOutput.toString(value, true);
        if (text.equals(shortest)) {
            return NODES.numberNode(value);
        }
        try {
            BigDecimal exact = new BigDecimal(text);
            return exact.compareTo(new BigDecimal(shortest)) == 0 ? NODES.numberNode(value) : new DecimalNode(exact);
        } catch (NumberFormatException e) {
            throw new JsonParseException(parser, "the exponent of " + text + " is out of range", e);
        }
    }
}
