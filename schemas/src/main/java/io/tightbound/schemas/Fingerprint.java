package io.tightbound.schemas;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A hash of what a JSON value says, whatever its spacing, its order of fields and its spelling of numbers.
 *
 * <p>Each field of an object is hashed alone, and the object is the list of those hashes by name. One pass over the
 * tokens does it, with no tree: memory grows with the fields of the open objects, not with the document.
 */
final class Fingerprint {

    private static final int BYTES = 16;
    private static final int LONGEST_PLAIN_INTEGER = 1000;

    private Fingerprint() {}

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    static String of(JsonNode value) {
        try (JsonParser parser = value.traverse()) {
            parser.nextToken();
            return hex(ofValue(parser));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For bytes that are not JSON. */
    static String ofBytes(byte[] bytes) {
        return hex(sha256().digest(bytes));
    }

    static String ofFields(SortedMap<String, byte[]> fields) {
        MessageDigest digest = sha256();
        addFields(fields, digest);
        return hex(digest.digest());
    }

    /** Hashes the value that starts at the parser's token, and leaves the parser on that value's last token. */
    static byte[] ofValue(JsonParser parser) throws IOException {
        MessageDigest digest = sha256();
        addValue(parser, digest);
        return digest.digest();
    }

    private static void addValue(JsonParser parser, MessageDigest digest) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                SortedMap<String, byte[]> fields = new TreeMap<>();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    fields.put(name, ofValue(parser));
                }
                addFields(fields, digest);
            }
            case START_ARRAY -> {
                digest.update((byte) '[');
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    addValue(parser, digest);
                }
                digest.update((byte) ']');
            }
            case VALUE_STRING -> addString(parser.getText(), digest);
            case VALUE_NUMBER_FLOAT -> addWord(parser.isNaN() ? parser.getText() : spelling(parser), digest);
            default -> addWord(parser.getText(), digest);
        }
    }

    private static String spelling(JsonParser parser) throws IOException {
        try {
            BigDecimal number = parser.getDecimalValue().stripTrailingZeros();
            boolean whole = number.scale() <= 0 && number.scale() > -LONGEST_PLAIN_INTEGER;
            return whole ? number.toPlainString() : number.toString();
        } catch (NumberFormatException | ArithmeticException exponentOutOfRange) {
            return parser.getText();
        }
    }

    private static void addFields(SortedMap<String, byte[]> fields, MessageDigest digest) {
        digest.update((byte) '{');
        for (Map.Entry<String, byte[]> field : fields.entrySet()) {
            addString(field.getKey(), digest);
            digest.update(field.getValue());
        }
        digest.update((byte) '}');
    }

    private static void addString(String text, MessageDigest digest) {
        addWord("\"" + text.length(), digest);
        addWord(text, digest);
    }

    private static void addWord(String word, MessageDigest digest) {
        digest.update(word.getBytes(StandardCharsets.UTF_8));
        digest.update((byte) ',');
    }

    private static String hex(byte[] hash) {
        return HexFormat.of().formatHex(hash, 0, BYTES);
    }
}
