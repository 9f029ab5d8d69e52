package io.tightbound.reporter;

/** A request that is not carried out, with its HTTP status and a message for the user. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final int status;
    private final String detail;

    private Refusal(int status, String detail) {
        super(detail);
        this.status = status;
        this.detail = detail;
    }

    public static Refusal badRequest(String detail) {
        return new Refusal(400, detail);
    }

    /** @param what a noun, such as "job" */
    public static Refusal missing(String what, String id) {
        return new Refusal(404, "There is no " + what + " \"" + id + "\".");
    }

    public static Refusal conflict(String detail) {
        return new Refusal(409, detail);
    }

    public static Refusal tooLarge(String detail) {
        return new Refusal(413, detail);
    }

    public static Refusal unavailable(String detail) {
        return new Refusal(503, detail);
    }

    public int status() {
        return status;
    }

    public String detail() {
        return detail;
    }
}
