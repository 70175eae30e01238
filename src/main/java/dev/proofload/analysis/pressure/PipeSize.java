package dev.proofload.analysis.pressure;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.NUMBER;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.tables.Table;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import dev.proofload.units.Dimension;
import dev.proofload.units.Quantities;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The size of a pipe or a nozzle's neck. */
@Alternatives(
        value = {"nominalSize", "outsideDiameter"},
        required = true)
@Alternatives(
        value = {"schedule", "thickness"},
        required = true)
public record PipeSize(
        @Field(about = "NPS without a unit, such as 4 or 1 1/2") @Nullable
        String nominalSize,

        @Field(is = LENGTH, about = "Outside diameter") @Nullable
        Double outsideDiameter,

        @Field(about = "Such as 40, STD or 10S; needs `nominalSize`") @Nullable
        String schedule,

        @Field(is = LENGTH, about = "Nominal wall thickness") @Nullable
        Double thickness)
        implements Validated {

    private static final List<String> NOT_SCHEDULES = List.of("nominalSize", "outsideDiameter", "source");

    /** The sizes as given or as the table has them. */
    public record Dimensions(
            @Computed(is = LENGTH, about = "Outside diameter")
            double outsideDiameter,

            @Computed(is = LENGTH, about = "Nominal wall thickness")
            double thickness) {}

    @Override
    public void validate(Faults faults) {
        if (schedule != null) {
            faults.need("with `schedule`", "nominalSize");
        }
    }

    Dimensions dimensions(Context context) {
        Table.Row row = nominalSize == null ? null : row(context.table("asme-b31-3/pipe-schedules"), nominalSize);
        double outside = row == null ? known(outsideDiameter) : row.number("outsideDiameter", LENGTH);
        double wall = row == null || schedule == null ? known(thickness) : wall(row, schedule);
        if (Slack.atMost(outside, 2 * wall)) {
            throw new InvalidField(
                    "thickness", "the wall leaves no bore; make it less than half of the outside diameter");
        }
        return new Dimensions(outside, wall);
    }

    private static Table.Row row(Table table, String typed) {
        try {
            double size = Quantities.parse(typed.replaceFirst("(?i)^NPS *", ""), Dimension.NONE);
            return table.rows().stream()
                    .filter(row -> Slack.equal(row.number("nominalSize", NUMBER), size))
                    .findFirst()
                    .orElseThrow(() -> new BadValue("not in the table"));
        } catch (BadValue e) {
            throw new InvalidField(
                    "nominalSize",
                    Spelling.quote(typed) + " is not a pipe size; use one of " + String.join(", ", table.keys())
                            + ", or give `outsideDiameter`");
        }
    }

    private static double wall(Table.Row row, String typed) {
        String name = typed.toUpperCase(Locale.ROOT).replaceFirst("^SCH(EDULE|\\.)? *", "");
        List<String> schedules = row.typed().keySet().stream()
                .filter(column -> !NOT_SCHEDULES.contains(column))
                .toList();
        if (!schedules.contains(name)) {
            throw new InvalidField(
                    "schedule",
                    "this size has no schedule " + Spelling.quote(typed) + "; use one of "
                            + String.join(", ", schedules) + ", or give `thickness`");
        }
        return row.number(name, LENGTH);
    }
}
