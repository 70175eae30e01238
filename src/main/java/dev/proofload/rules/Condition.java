package dev.proofload.rules;

import dev.proofload.formula.Frame;
import dev.proofload.formula.Term;
import dev.proofload.formula.Unknown;
import dev.proofload.rules.source.RuleText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One checked pattern.
 *
 * @param own the constraints that read this fact alone
 * @param joined those that also read facts of earlier patterns
 * @param key an equality of two values that are always there, by which Drools can index the join
 */
record Condition(
        RuleText.Mode mode,
        String typeName,
        List<FactType> types,
        List<Term> own,
        List<Term> joined,
        @Nullable Key key) {
    /** This fact's field equals that field of the first pattern's fact. */
    record Key(String field, String firstField) {}

    /** True, false, or unknown where an input is missing and no other constraint is false. */
    static Object test(List<Term> constraints, Frame frame) {
        Unknown doubt = null;
        for (int i = 0; i < constraints.size(); i++) {
            Object holds = Term.valueOf(constraints.get(i), frame);
            if (Boolean.FALSE.equals(holds)) {
                return false;
            }
            doubt = Unknown.among(doubt, holds);
        }
        return doubt == null ? true : doubt;
    }

    Object test(Frame frame) {
        Object first = test(own, frame);
        Object second = Boolean.FALSE.equals(first) ? first : test(joined, frame);
        Unknown doubt = Unknown.among(first, second);
        return doubt == null || Boolean.FALSE.equals(second) ? second : doubt;
    }
}
