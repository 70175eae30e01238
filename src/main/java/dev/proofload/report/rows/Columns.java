package dev.proofload.report.rows;

import dev.proofload.report.Phrases;
import dev.proofload.report.ReportOptions;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Waiver;
import dev.proofload.text.Location;
import dev.proofload.units.Digits;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of findings, which CSV and xlsx share. */
final class Columns {
    private Columns() {}

    /**
     * A column.
     *
     * @param width in characters, for a workbook
     * @param value gives a Double, anything else that is shown as text, or nothing for an empty cell
     */
    record Column(String name, int width, Function<Entry, Optional<?>> value) {}

    static List<Column> of(ReportOptions options) {
        UnitSystem units = options.units();
        return List.of(
                always("design", 16, entry -> entry.design().design()),
                always("revision", 10, entry -> entry.design().revision()),
                always("designVerdict", 15, entry -> entry.design().verdict()),
                always("element", 16, Entry::elementIds),
                new Column(
                        "kind",
                        18,
                        entry -> Optional.ofNullable(entry.element()).map(ElementResult::kind)),
                always("loadCase", 12, Entry::loadCase),
                always("status", 13, Entry::status),
                new Column(
                        "utilization",
                        12,
                        entry -> finding(entry).map(Finding::utilization).map(Digits::clean)),
                always("rule", 32, Entry::rule),
                new Column(
                        "clause",
                        18,
                        entry -> finding(entry).map(found -> found.citation().clause())),
                new Column(
                        "edition",
                        9,
                        entry -> finding(entry).map(found -> Phrases.edition(entry.design(), found.citation()))),
                always("title", 44, Entry::title),
                new Column(
                        "demand", 12, entry -> margin(entry).flatMap(margin -> number(margin.demand(), margin, units))),
                new Column(
                        "capacity",
                        12,
                        entry -> margin(entry).flatMap(margin -> number(margin.capacity(), margin, units))),
                new Column(
                        "unit",
                        8,
                        entry -> margin(entry)
                                .map(margin -> margin.demand().unit(units).symbol())),
                always("message", 70, Entry::message),
                new Column("waivedBy", 16, entry -> waiver(entry).map(Waiver::who)),
                new Column("waiverReason", 30, entry -> waiver(entry).map(Waiver::why)),
                new Column("waivedUntil", 13, entry -> waiver(entry).map(Waiver::until)),
                new Column("waiverMaxUtilization", 21, entry -> waiver(entry).map(Waiver::maxUtilization)),
                new Column("file", 30, entry -> location(entry).map(Location::file)),
                new Column(
                        "line",
                        7,
                        entry -> location(entry)
                                .map(place -> (double) place.line())
                                .filter(line -> line > 0)),
                new Column("cell", 10, entry -> location(entry).map(Location::cell)),
                always("field", 22, Entry::field),
                always("inputDigest", 22, entry -> entry.design().inputDigest()),
                always("ruleSetDigest", 22, entry -> options.ruleSetDigest()));
    }

    private static Column always(String name, int width, Function<Entry, @Nullable Object> value) {
        return new Column(name, width, entry -> Optional.ofNullable(value.apply(entry)));
    }

    /** Demand and capacity share one column for their unit. */
    private static Optional<Double> number(Quantity quantity, Margin margin, UnitSystem units) {
        return Optional.of(Digits.clean(margin.demand().unit(units).fromSi(quantity.value())))
                .filter(Double::isFinite);
    }

    private static Optional<Finding> finding(Entry entry) {
        return Optional.ofNullable(entry.finding());
    }

    private static Optional<Margin> margin(Entry entry) {
        return finding(entry).map(Finding::margin);
    }

    private static Optional<Waiver> waiver(Entry entry) {
        return Optional.ofNullable(entry.waiver());
    }

    private static Optional<Location> location(Entry entry) {
        return Optional.ofNullable(entry.location());
    }
}
