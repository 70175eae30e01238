package dev.proofload.fields;

/** A record whose fields must also fit one another. It is asked once each of them has been read. */
public interface Validated {
    void validate(Faults faults);
}
