package io.tightbound.files;

import io.tightbound.core.input.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, with {@code \n} line ends.
 *
 * @param guessed whether it was no Unicode, and was taken for Windows-1252
 */
record Decoded(String text, boolean guessed) {
    private static final int SAMPLE = 400;
    private static final char REPLACEMENT = '\uFFFD';

    static Decoded of(byte[] bytes, @Nullable Charset stated) {
        Charset wide = wideEncoding(bytes);
        boolean marked = startsWith(bytes, 0xEF, 0xBB, 0xBF);
        Charset charset = wide != null ? wide : (marked || stated == null ? StandardCharsets.UTF_8 : stated);
        try {
            return new Decoded(
                    tidy(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()), false);
        } catch (CharacterCodingException e) {
            if (wide != null || marked || stated != null) {
                throw new InvalidInputException("", "the text is not valid " + charset + "; save it again as UTF-8");
            }
            refuseDamagedUtf8(bytes);
            return new Decoded(tidy(new String(bytes, Charset.forName("windows-1252"))), true);
        }
    }

    /** UTF-16 or UTF-32, by a byte-order mark or by where the zero bytes of plain letters fall; otherwise null. */
    static @Nullable Charset wideEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) <= length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** The warning that a guessed encoding deserves. */
    List<String> warnings(FileName file) {
        return guessed
                ? List.of(file.base()
                        + " is not UTF-8 and was read as Windows-1252; if names look wrong, give --encoding")
                : List.of();
    }

    /** A code page would garble text that is UTF-8 but for a stray byte. */
    private static void refuseDamagedUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long damaged =
                text.chars().filter(character -> character == REPLACEMENT).count();
        if (text.chars().filter(character -> character > 0x7F).count() > 2 * damaged) {
            long line = 1
                    + text.chars()
                            .limit(text.indexOf(REPLACEMENT))
                            .filter(character -> character == '\n')
                            .count();
            throw new InvalidInputException(
                    "", "line " + line + " is not UTF-8, though the rest is; retype it, or give --encoding");
        }
    }

    private static String tidy(String raw) {
        int from = 0;
        int to = raw.length();
        while (from < to && raw.charAt(from) == '\uFEFF') {
            from++;
        }
        // Old Windows tools end a file with Ctrl-Z, and some pad it with zeros.
        while (to > from && (raw.charAt(to - 1) == 0x1A || raw.charAt(to - 1) == 0)) {
            to--;
        }
        String text = raw.substring(from, to);
        if (text.indexOf(0) >= 0) {
            throw new InvalidInputException("", "this is not a text file; save it as .xlsx, CSV or JSON");
        }
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
    }
}
