package io.tightbound.reporter.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into ones that PostgreSQL takes. Its text and jsonb hold neither NUL nor half a surrogate pair, and
 * anyone who can publish can send both. They become U+FFFD in columns; documents are kept byte for byte.
 */
final class Storable {

    private static final int REPLACEMENT = 0xFFFD;
    private static final int BUFFER_BYTES = 8192;

    private Storable() {}

    static String text(String value) {
        if (value.codePoints().noneMatch(Storable::refused)) {
            return value;
        }
        StringBuilder clean = new StringBuilder(value.length());
        value.codePoints().forEach(point -> clean.appendCodePoint(refused(point) ? REPLACEMENT : point));
        return clean.toString();
    }

    /** The text for a jsonb column, or null for a missing or null value. */
    static @Nullable String json(@Nullable JsonNode value) {
        return value == null || value.isNull() || value.isMissingNode() ? null : json(value.toString());
    }

    /** JSON text as Jackson writes it, for a jsonb column. */
    static String json(String written) {
        // Escaped backslashes go first, so that the six characters of NUL's escape in a name stay as they are.
        return written.replace("\\\\", "\\u005c").replace("\\u0000", "\\ufffd");
    }

    static byte[] pack(byte[] document) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(document.length / 3 + 32);
        try (OutputStream out = new FastGzip(packed)) {
            out.write(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static byte[] unpack(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean refused(int point) {
        return point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE);
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
