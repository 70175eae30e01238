package dev.proofload.server.api;

/** A request that will not be carried out, with the cause and the remedy in words for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;
    private final String detail;

    public Refusal(int status, String code, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.code = code;
        this.detail = detail;
    }

    public static Refusal badRequest(String detail) {
        return new Refusal(400, "bad-request", detail);
    }

    public static Refusal notFound(String what) {
        return new Refusal(404, "not-found", "there is no " + what);
    }

    public static Refusal conflict(String code, String detail) {
        return new Refusal(409, code, detail);
    }

    public static Refusal invalid(String detail) {
        return new Refusal(422, "invalid-value", detail);
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    public String detail() {
        return detail;
    }
}
