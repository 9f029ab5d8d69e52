package io.tightbound.core.input;

/** Input that a user has to mend. It becomes a {@code rejected} result. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String reason;

    /**
     * Creates the refusal.
     *
     * @param path the place, such as {@code items[2].demand} or {@code line 7}; empty for the whole document
     * @param reason a sentence that names the bad value and the fix
     */
    public InvalidInputException(String path, String reason) {
        super(path.isEmpty() ? reason : path + ": " + reason);
        this.path = path;
        this.reason = reason;
    }

    public String path() {
        return path;
    }

    public String reason() {
        return reason;
    }
}
