package io.tightbound.schemas;

/** A request for a study that cannot be run. The message names the value and the fix. */
public final class InvalidStudyException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String path;

    InvalidStudyException(String path, String message) {
        super(message);
        this.path = path;
    }

    public String path() {
        return path;
    }
}
