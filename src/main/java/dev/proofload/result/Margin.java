package dev.proofload.result;

import dev.proofload.units.Quantity;
import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/** A demand and the capacity that it must not exceed. The one place where they become a utilization. */
public record Margin(Quantity demand, Quantity capacity) {
    /** Equality holds. NaN, infinity and a capacity of zero or less never do. */
    public boolean holds() {
        return Double.isFinite(demand.value())
                && Double.isFinite(capacity.value())
                && capacity.value() > 0
                && Slack.atMost(demand.value(), capacity.value());
    }

    /** Absent where it has no finite meaning, as for two temperatures. */
    public @Nullable Double utilization() {
        double ratio = demand.value() / capacity.value();
        boolean meaningful = Double.isFinite(ratio)
                && Double.isFinite(capacity.value())
                && capacity.value() > 0
                && !demand.dimension().reading();
        return meaningful ? ratio : null;
    }
}
