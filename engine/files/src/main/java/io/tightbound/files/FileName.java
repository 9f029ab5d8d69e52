package io.tightbound.files;

import io.tightbound.core.Envelope;
import java.util.Locale;
import java.util.stream.Stream;

/** A file's name as a user gave it, taken apart. A final {@code .gz} is no part of its stem or extension. */
record FileName(String source) {

    /** Without folders. */
    String base() {
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)\\.gz$", "");
    }

    String stem() {
        String stem = base().replaceFirst("(?<=.)\\.[^.]*$", "").replaceAll("\\p{Cntrl}", " ");
        return stem.substring(0, Math.min(stem.length(), Envelope.LONGEST_LABEL));
    }

    boolean is(String... extensions) {
        return Stream.of(extensions)
                .anyMatch(extension -> base().toLowerCase(Locale.ROOT).endsWith("." + extension));
    }

    /** Whether a folder or an archive holds this for another purpose: hidden files, Excel's locks, notes. */
    boolean isClutter() {
        return base().matches("(?i)(\\.|~\\$|readme).*|thumbs\\.db|desktop\\.ini")
                || is("md")
                || source.contains("__MACOSX");
    }
}
