package dev.proofload.formula;

import dev.proofload.tables.Table;
import dev.proofload.text.BadValue;
import dev.proofload.text.Location;
import dev.proofload.text.Spelling;
import dev.proofload.units.Slack;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A value from a table: of the first row where a condition holds or, with an axis, interpolated among all such rows.
 * Nothing is extrapolated.
 */
record Lookup(
        Table table,
        Cell wanted,
        @Nullable Axis axis,
        @Nullable Term condition,
        @Nullable RowIndex index) implements Term {
    /** The column to interpolate along, in which the rows rise, and the place on it. */
    record Axis(Cell column, Term place) {}

    /** A column of the row that is being tried. */
    record Cell(String table, String column, Type type) implements Term {
        static Cell of(Table table, String name) {
            Table.Column column = table.columns().get(name);
            if (column == null) {
                throw new BadValue("the table " + table.name() + " has no column " + Spelling.quote(name) + "; "
                        + Spelling.remedy(name, table.columns().keySet()));
            }
            return new Cell(
                    table.name(),
                    column.name(),
                    switch (column.content()) {
                        case NUMBER -> Type.of(column.dimension());
                        case FLAG -> Type.FLAG;
                        case TEXT -> Type.oneOf(table.texts(name));
                    });
        }

        Object in(Table.Row row) {
            Object cell = row.cells().get(column);
            return cell != null
                    ? cell
                    : Unknown.needing(
                            "`" + column + "` on line " + row.location().line() + " of the table " + table);
        }

        @Override
        public Object evaluate(Frame frame) {
            return in(Objects.requireNonNull(frame.row));
        }

        @Override
        public Shown show(View view) {
            return new Shown.Name("row." + column);
        }
    }

    /** {@code lookup(table, column[, condition])} or {@code interpolate(table, column, axis, place[, condition])}. */
    static Lookup of(String function, Table table, List<Term> arguments) {
        int fixed = function.equals("lookup") ? 2 : 4;
        Functions.count(function, arguments, arguments.size() > fixed ? fixed + 1 : fixed);
        Cell wanted = Cell.of(table, Typing.written(arguments.get(1)));
        Term condition = arguments.size() > fixed ? Typing.flag(arguments.get(fixed)) : null;
        if (fixed == 2) {
            return new Lookup(table, wanted, null, condition, RowIndex.of(table, condition));
        }
        Cell column = Cell.of(table, Typing.written(arguments.get(2)));
        Typing.number(wanted);
        Term place = Typing.expect(arguments.get(3), Typing.number(column).type());
        return new Lookup(table, wanted, new Axis(column, place), condition, RowIndex.of(table, condition));
    }

    @Override
    public Type type() {
        return wanted.type;
    }

    @Override
    public Object evaluate(Frame frame) {
        Object place = axis == null ? null : axis.place.evaluate(frame);
        List<Table.Row> indexed = index == null ? null : index.rows(frame);
        boolean allFit = index != null && indexed != null && index.decides();
        var rows = new ArrayList<Table.Row>();
        for (Table.Row row : indexed == null ? table.rows() : indexed) {
            Object fits = allFit ? true : fits(row, frame);
            if (fits instanceof Unknown) {
                return Objects.requireNonNull(Unknown.among(fits, place));
            }
            if (fits.equals(true)) {
                if (axis == null) {
                    return wanted.in(row);
                }
                rows.add(row);
            }
        }
        if (place instanceof Unknown) {
            return place;
        }
        return axis != null && place instanceof Double x ? interpolate(rows, axis.column, x, frame) : noRow(frame);
    }

    private Object fits(Table.Row row, Frame frame) {
        if (condition == null) {
            return true;
        }
        Table.Row outer = frame.row;
        frame.row = row;
        Object fits = condition.evaluate(frame);
        frame.row = outer;
        return fits;
    }

    private Object interpolate(List<Table.Row> rows, Cell column, double x, Frame frame) {
        Table.Row below = null;
        Table.Row above = null;
        double start = 0;
        double end = 0;
        for (Table.Row row : rows) {
            if (!(column.in(row) instanceof Double at)) {
                return column.in(row);
            }
            if (Slack.equal(at, x)) {
                return wanted.in(row);
            } else if (at < x && (below == null || at > start)) {
                below = row;
                start = at;
            } else if (at > x && (above == null || at < end)) {
                above = row;
                end = at;
            }
        }
        if (below == null || above == null) {
            return noRow(frame);
        }
        Unknown unknown = Unknown.among(wanted.in(below), wanted.in(above));
        if (unknown != null) {
            return unknown;
        }
        double share = (x - start) / (end - start);
        return (1 - share) * (Double) wanted.in(below) + share * (Double) wanted.in(above);
    }

    private Unknown noRow(Frame frame) {
        var sought = new StringJoiner(" and ");
        if (condition != null) {
            // The condition reads rows, of which none is at hand; any will do to show it.
            frame.row = table.rows().isEmpty()
                    ? new Table.Row(Map.of(), Map.of(), Map.of(), new Location(table.name(), 0))
                    : table.rows().get(0);
            sought.add(condition.show(View.numbers(frame)).text(UnitSystem.SI));
        }
        if (axis != null) {
            sought.add(axis.column.column + " reaches "
                    + axis.place.show(View.numbers(frame)).text(UnitSystem.SI));
        }
        return Unknown.needing("a row of the table " + table.name() + " where " + sought);
    }

    @Override
    public Shown show(View view) {
        Frame frame = view.frame();
        if (frame != null && view.numbers()) {
            return new Shown.Value(type().datum(evaluate(frame)));
        }
        var arguments =
                new ArrayList<Shown>(List.of(new Shown.Written(table.name()), new Shown.Written(wanted.column)));
        if (axis != null) {
            arguments.add(new Shown.Written(axis.column.column));
            arguments.add(axis.place.show(view));
        }
        if (condition != null) {
            arguments.add(condition.show(View.WRITTEN));
        }
        return new Shown.Call(axis == null ? "lookup" : "interpolate", arguments);
    }
}
