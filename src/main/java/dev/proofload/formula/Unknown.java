package dev.proofload.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value of whatever cannot be known. It passes through all arithmetic and comparisons, which is how a missing
 * input reaches a finding by name.
 *
 * @param needs what would make it known, each as it reads after "needs"
 */
public record Unknown(List<String> needs) {
    public static Unknown needing(String need) {
        return new Unknown(List.of(need));
    }

    public static Unknown field(String name) {
        return needing("`" + name + "`");
    }

    /** What both need, or null if neither is unknown. */
    public static @Nullable Unknown among(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Unknown first) {
            return other instanceof Unknown second ? first.and(second) : first;
        }
        return other instanceof Unknown second ? second : null;
    }

    private Unknown and(Unknown other) {
        if (needs.containsAll(other.needs)) {
            return this;
        }
        var both = new ArrayList<>(needs);
        for (String need : other.needs) {
            if (!needs.contains(need)) {
                both.add(need);
            }
        }
        return new Unknown(both);
    }

    /** Where meeting either's needs would do. */
    public Unknown orElse(Unknown other) {
        return other.needs.containsAll(needs) ? other : needing(describe() + " (or " + other.describe() + ")");
    }

    public String describe() {
        return String.join(" and ", needs);
    }
}
