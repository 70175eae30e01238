package dev.proofload.server.workbench.pages;

import dev.proofload.impact.Change;
import dev.proofload.units.Digits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding that differs, as a table shows it. */
public record ChangeRow(Change change) {
    static List<ChangeRow> of(List<Change> changes) {
        return changes.stream().map(ChangeRow::new).toList();
    }

    public String where() {
        return change.element() + (change.loadCase() == null ? "" : " [" + change.loadCase() + "]");
    }

    public String before() {
        return figure(change.before());
    }

    public String after() {
        return figure(change.after());
    }

    private static String figure(Change.@Nullable Side side) {
        if (side == null) {
            return "none";
        }
        String figure = side.utilization() == null ? side.status().name() : Digits.utilization(side.utilization());
        return side.waived() ? figure + " waived" : figure;
    }

    /** Why the finding counts, on the side where it does. */
    public String message() {
        Change.Side side = change.after() != null && change.after().counts() ? change.after() : change.before();
        return side != null && side.counts() ? side.message() : "";
    }

    public String picture() {
        return Dumbbell.of(change);
    }
}
