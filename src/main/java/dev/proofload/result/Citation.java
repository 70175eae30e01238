package dev.proofload.result;

/**
 * The rule behind a finding or a derived value.
 *
 * @param rule its id, {@code pack/name}
 * @param mandatory it can fail a design, as opposed to warning about one
 */
public record Citation(String rule, String clause, String title, boolean mandatory) {
    public String pack() {
        return rule.substring(0, rule.indexOf('/'));
    }
}
