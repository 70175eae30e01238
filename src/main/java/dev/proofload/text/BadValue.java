package dev.proofload.text;

/** A value that cannot be read. The caller knows where it stood, and turns it into a {@link Problem}. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public BadValue(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
