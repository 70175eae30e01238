package dev.proofload.server.workbench;

import dev.proofload.impact.Change;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Keeps and lists what an impact run found. */
@Singleton
public class AffectedDesigns {
    private final Database database;

    /** How many designs shift in one way, and how many of those are approved. */
    public record ShiftCount(Shift shift, long designs, long approved) {}

    /** In how many designs a rule's findings differ, and in how many of those that turns the verdict. */
    public record RuleCount(String rule, String title, long designs, long flips) {}

    /** The totals of a run, with a count for every {@link Shift}. */
    public record Tally(List<ShiftCount> shifts, List<RuleCount> rules) {
        public ShiftCount of(Shift shift) {
            return shifts.stream()
                    .filter(count -> count.shift == shift)
                    .findFirst()
                    .orElseThrow();
        }

        public long affected() {
            return shifts.stream().mapToLong(ShiftCount::designs).sum();
        }

        public long flips() {
            return affected() - of(Shift.SAME_VERDICT).designs();
        }
    }

    AffectedDesigns(Database database) {
        this.database = database;
    }

    /** @param rules the title of each rule that has a part in it, by id */
    void add(Handle handle, long impact, AffectedDesign design, Map<String, String> rules) {
        Change.Side lead =
                design.findings().isEmpty() ? null : design.findings().get(0).after();
        handle.execute(
                "INSERT INTO workbench_affected (impact, design, shift, approved, priority, peak, details) VALUES (?, ?, ?, ?, ?, ?, ?)",
                impact,
                design.id(),
                design.shift().name(),
                design.approved(),
                design.priority(),
                lead == null ? 0.0 : Objects.requireNonNullElse(lead.utilization(), 0.0),
                JsonColumn.write(design));
        rules.forEach((rule, title) -> handle.execute(
                "INSERT INTO workbench_affected_rule (impact, rule, design, title, flips) VALUES (?, ?, ?, ?, ?)",
                impact,
                rule,
                design.id(),
                title,
                design.shift() == Shift.SAME_VERDICT ? 0 : 1));
    }

    /** Flips first, approved designs first among them, and then by the utilization under the draft. */
    public Page<AffectedDesign> list(Impact impact, @Nullable Shift shift, @Nullable String rule, Paging paging) {
        Listing listing = new Listing("a.details", "workbench_affected a")
                .where("a.impact = ?", impact.id())
                .whereGiven("a.shift = ?", shift == null ? null : shift.name())
                .whereGiven(
                        "EXISTS (SELECT 1 FROM workbench_affected_rule r WHERE r.impact = a.impact AND r.design = a.design AND r.rule = ?)",
                        rule);
        return database.read(handle -> listing.page(
                handle,
                "a.priority, a.peak DESC, a.design",
                paging,
                (row, context) -> JsonColumn.read(row.getString("details"), AffectedDesign.class)));
    }

    public Tally tally(Impact impact) {
        return database.read(handle -> new Tally(shifts(handle, impact), rules(handle, impact)));
    }

    private static List<ShiftCount> shifts(Handle handle, Impact impact) {
        List<ShiftCount> found = handle.select("""
                        SELECT shift, COUNT(*), SUM(CASE WHEN approved THEN 1 ELSE 0 END)
                        FROM workbench_affected WHERE impact = ? GROUP BY shift""", impact.id())
                .map((row, context) -> new ShiftCount(Shift.valueOf(row.getString(1)), row.getLong(2), row.getLong(3)))
                .list();
        return Stream.of(Shift.values())
                .map(shift -> found.stream()
                        .filter(count -> count.shift == shift)
                        .findFirst()
                        .orElse(new ShiftCount(shift, 0, 0)))
                .toList();
    }

    private static List<RuleCount> rules(Handle handle, Impact impact) {
        return handle
                .select("""
                        SELECT rule, MAX(title), COUNT(*), SUM(flips)
                        FROM workbench_affected_rule WHERE impact = ? GROUP BY rule""", impact.id())
                .map((row, context) ->
                        new RuleCount(row.getString(1), row.getString(2), row.getLong(3), row.getLong(4)))
                .list()
                .stream()
                .sorted(Comparator.comparingLong(RuleCount::flips)
                        .thenComparingLong(RuleCount::designs)
                        .reversed()
                        .thenComparing(RuleCount::rule))
                .toList();
    }
}
