package io.tightbound.files;

import io.tightbound.core.input.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a stream of one JSON object a line, which may be far longer than the limit on one document. */
final class JsonLines {
    private static final int LOOK_AHEAD = 1 << 20;
    private static final Pattern FIRST_TWO_LINES = Pattern.compile("[^{\n]{0,3}\\s*\\{[^\n]*}[ \t\r]*\n\\s*\\{");

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;

    JsonLines(InputStream in) {
        this.in = in;
    }

    /** Whether a stream without the extension for it starts with two objects on lines of their own. */
    static boolean startsSo(BufferedInputStream in) throws IOException {
        return FIRST_TWO_LINES
                .matcher(new String(Unpacking.head(in, LOOK_AHEAD), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    /** The next line, or null at the end. Of a line past the limit, just enough is kept to have it refused. */
    byte @Nullable [] next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (fill()) {
            int end = position;
            while (end < filled && buffer[end] != '\n') {
                end++;
            }
            if (line.size() <= Limits.current().documentBytes()) {
                line.write(buffer, position, end - position);
            }
            position = end + 1;
            if (end < filled) {
                return line.toByteArray();
            }
        }
        return line.size() == 0 ? null : line.toByteArray();
    }

    private boolean fill() throws IOException {
        if (position >= filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
        }
        return position < filled;
    }
}
