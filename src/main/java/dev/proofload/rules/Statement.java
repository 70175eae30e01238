package dev.proofload.rules;

import dev.proofload.formula.Operation;
import dev.proofload.formula.Term;
import dev.proofload.formula.Type;
import org.jspecify.annotations.Nullable;

/**
 * One checked call of a rule's {@code then} part.
 *
 * @param name the symbol that it defines, or the field that it rejects
 * @param term its formula or condition; true where it has neither
 */
record Statement(Verb verb, String name, Term term, Message message) {
    /** The demand and the capacity of a requirement that has a utilization. */
    record Sides(Term demand, Term capacity, Type type) {}

    /** Absent for a plain condition: anything but {@code <=} or {@code >=}, a test against 0, or temperatures. */
    @Nullable
    Sides sides() {
        if (!(term instanceof Operation test)
                || test.left().type().sort() != Type.Sort.NUMBER
                || test.right().type().sort() != Type.Sort.NUMBER
                || test.left().type().dimension().reading()) {
            return null;
        }
        return switch (test.operator()) {
            case AT_MOST -> new Sides(test.left(), test.right(), test.left().type());
            case AT_LEAST -> new Sides(test.right(), test.left(), test.left().type());
            default -> null;
        };
    }
}
