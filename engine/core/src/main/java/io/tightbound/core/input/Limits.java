package io.tightbound.core.input;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How much one submission may ask for. Each limit has an environment variable.
 *
 * @param documentBytes size of one document, unpacked ({@code TIGHTBOUND_MAX_DOCUMENT_BYTES}, 64 MiB)
 * @param nesting depth of JSON lists and objects ({@code TIGHTBOUND_MAX_NESTING}, 32)
 * @param numberLength characters in one number ({@code TIGHTBOUND_MAX_NUMBER_LENGTH}, 100)
 * @param modelSize entries in one matrix or model ({@code TIGHTBOUND_MAX_MODEL_SIZE}, 50 million)
 * @param timeLimit seconds that a job may ask for ({@code TIGHTBOUND_MAX_TIME_LIMIT}, one day)
 * @param studySize jobs in one study ({@code TIGHTBOUND_MAX_STUDY_SIZE}, 100,000)
 */
public record Limits(long documentBytes, int nesting, int numberLength, long modelSize, long timeLimit, int studySize) {

    private static final class Current {
        static final Limits LIMITS = from(System::getenv);
    }

    /** The limits of this process. */
    public static Limits current() {
        return Current.LIMITS;
    }

    /** Reads the limits from settings named like the environment variables. */
    public static Limits from(Function<String, @Nullable String> settings) {
        return new Limits(
                read(settings, "TIGHTBOUND_MAX_DOCUMENT_BYTES", 64 << 20),
                read(settings, "TIGHTBOUND_MAX_NESTING", 32),
                read(settings, "TIGHTBOUND_MAX_NUMBER_LENGTH", 100),
                read(settings, "TIGHTBOUND_MAX_MODEL_SIZE", 50_000_000),
                read(settings, "TIGHTBOUND_MAX_TIME_LIMIT", 86_400),
                read(settings, "TIGHTBOUND_MAX_STUDY_SIZE", 100_000));
    }

    /**
     * Refuses a model or matrix before it is allocated.
     *
     * @param entries a count, computed in floating point so that it cannot overflow
     * @param what a noun phrase, such as "the distance matrix"
     */
    public void requireModelSize(double entries, String path, String what) {
        if (entries > modelSize) {
            throw new InvalidInputException(
                    path,
                    String.format(
                            Locale.ROOT,
                            "%s needs %,.0f entries, and the limit is %,d; make the instance smaller, or raise"
                                    + " TIGHTBOUND_MAX_MODEL_SIZE",
                            what,
                            entries,
                            modelSize));
        }
    }

    /** Refuses a document of this many bytes if it is too large. */
    public void requireDocumentSize(long bytes) {
        if (bytes > documentBytes) {
            throw new InvalidInputException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "the document is larger than the limit of %,d bytes; make it smaller, or raise"
                                    + " TIGHTBOUND_MAX_DOCUMENT_BYTES",
                            documentBytes));
        }
    }

    private static int read(Function<String, @Nullable String> settings, String name, int fallback) {
        String text = settings.apply(name);
        if (text == null || text.isBlank()) {
            return fallback;
        }
        long value = text.strip().matches("\\d{1,10}") ? Long.parseLong(text.strip()) : 0;
        if (value < 1 || value > Integer.MAX_VALUE) {
            throw new IllegalStateException(
                    name + " is \"" + text + "\"; set it to a whole number from 1 to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }
}
