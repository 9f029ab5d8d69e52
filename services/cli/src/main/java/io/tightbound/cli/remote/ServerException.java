package io.tightbound.cli.remote;

/** The reporter refused a request or could not be reached. The message is for the user. */
final class ServerException extends RuntimeException {

    static final int NO_ANSWER = 0;

    private static final long serialVersionUID = 1;

    private final int status;
    private final String path;
    private final String detail;

    /** @param path the place in the request's body that is at fault, or empty */
    ServerException(int status, String path, String detail) {
        super(path.isEmpty() ? detail : path + ": " + detail);
        this.status = status;
        this.path = path;
        this.detail = detail;
    }

    /** The HTTP status, or {@link #NO_ANSWER}. */
    int status() {
        return status;
    }

    String path() {
        return path;
    }

    String detail() {
        return detail;
    }

    /** Whether the user's input is at fault: it is malformed or too large, or its id is taken. */
    boolean refusesInput() {
        return status == 400 || status == 409 || status == 413;
    }

    /** Whether the reporter, or something behind it, may be back soon. */
    boolean passing() {
        return status == NO_ANSWER || status == 502 || status == 503 || status == 504;
    }
}
