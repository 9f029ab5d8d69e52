package io.tightbound.schemas;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What may serve as the id of a job or a study, and how one is derived. */
public final class Ids {

    public static final int MAX_LENGTH = 200;

    static final String RULE = "use 1 to " + MAX_LENGTH + " characters, none of them a control character";

    private static final int DERIVED_BYTES = 10;

    private Ids() {}

    /** Whether the text can be a record key, a database key and a part of a log line. */
    public static boolean isValid(@Nullable String id) {
        return id != null
                && !id.isBlank()
                && id.length() <= MAX_LENGTH
                && id.codePoints()
                        .noneMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
    }

    /** Twenty hexadecimal digits that depend on the text alone. */
    static String derive(String text) {
        byte[] hash = Fingerprint.sha256().digest(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().formatHex(hash, 0, DERIVED_BYTES);
    }

    /** The id with a suffix, shortened at its own end where the two would be too long. */
    static String withSuffix(String id, String suffix) {
        int keep = Math.min(id.length(), MAX_LENGTH - suffix.length());
        if (Character.isHighSurrogate(id.charAt(keep - 1))) {
            keep--;
        }
        return id.substring(0, keep) + suffix;
    }
}
