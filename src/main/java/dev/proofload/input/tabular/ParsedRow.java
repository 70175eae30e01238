package dev.proofload.input.tabular;

import dev.proofload.design.ElementKind;
import dev.proofload.input.grid.Cell;
import dev.proofload.input.grid.Row;
import dev.proofload.text.BadValue;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of one row, sorted by what they belong to. Every cell ends up here or in a problem. */
final class ParsedRow {
    final Location location;

    /** The design's own fields. */
    final Map<List<Step>, Node.Scalar> shared = new LinkedHashMap<>();

    final Map<List<Step>, Node.Scalar> metadata = new LinkedHashMap<>();

    private final DataRow data;
    private final CellValues values;
    private final List<Problem> problems;
    private final Map<List<Step>, Node.Scalar> identity = new LinkedHashMap<>();
    private boolean describesElement;

    ParsedRow(DataRow data, CellValues values, List<Problem> problems) {
        this.data = data;
        this.values = values;
        this.problems = problems;
        Row row = data.row();
        location = row.location();
        if (row.width() > data.header().width()) {
            problems.add(
                    Problem.at(
                            location,
                            "syntax",
                            "the row has " + row.width() + " cells under a header of "
                                    + data.header().width()
                                    + ", so values may have slipped; put quotation marks around a value that holds the separator"));
        }
        row.cells().forEach(this::sort);
    }

    private void sort(Cell cell) {
        Column column = data.header().over(cell);
        if (column == null) {
            problems.add(Problem.at(
                    data.row().locate(cell),
                    "unknown-field",
                    Spelling.quote(cell.text())
                            + " is in a column without a heading; give it one, such as `metadata.note`"));
            return;
        }
        Map<List<Step>, Node.Scalar> place =
                switch (column.role) {
                    case LABEL, SHARED -> shared;
                    case METADATA -> metadata;
                    case ID, KIND, LOAD_CASE -> identity;
                    case FIELD -> null;
                };
        describesElement |= column.role != Column.Role.LABEL
                && column.role != Column.Role.SHARED
                && column.role != Column.Role.METADATA;
        Node.Scalar value = place == null ? null : value(cell, column, column.target);
        if (place != null && value != null) {
            refuseRepeat(place.putIfAbsent(column.target.path(), value), value, column.name);
        }
    }

    /** False for a row that only gives the design's own fields. */
    boolean describesElement() {
        return describesElement;
    }

    /** The cell headed {@code id}, {@code kind} or {@code loadCase}. */
    Node.@Nullable Scalar get(String field) {
        return identity.get(List.of(Step.field(field)));
    }

    /** The element's fields, which only its kind can explain, and the metadata that the design has not taken. */
    Node.Mapping fields(ElementKind kind) {
        var fields = new Branch(location);
        for (Cell cell : data.row().cells()) {
            Column column = data.header().over(cell);
            if (column != null && column.role == Column.Role.FIELD) {
                addField(fields, cell, column, kind);
            }
        }
        Node.Mapping mapping = fields.mapping(true);
        if (metadata.isEmpty()) {
            return mapping;
        }
        var own = new Branch(location);
        metadata.forEach((path, value) -> refuseRepeat(own.put(path, value), value, "metadata." + Step.join(path)));
        return mapping.with("metadata", own.mapping(false));
    }

    private void addField(Branch fields, Cell cell, Column column, ElementKind kind) {
        Target target = column.targetIn(kind);
        if (target == null) {
            String message = "a " + kind.name() + " has no field " + Spelling.quote(column.heading) + "; "
                    + column.remedyIn(kind);
            problems.add(new Problem(
                    "unknown-field", message, column.name, data.row().locate(cell)));
            return;
        }
        Node.Scalar value = value(cell, column, target);
        if (value != null) {
            refuseRepeat(fields.put(target.path(), value), value, column.name);
        }
    }

    private Node.@Nullable Scalar value(Cell cell, Column column, Target target) {
        Location where = data.row().locate(cell);
        try {
            if (data.header().isStraddledBy(cell)) {
                throw new BadValue("the cell is merged across several headings; unmerge it, and give each its value");
            }
            return new Node.Scalar(values.read(cell, column, target), Node.Form.TEXT, where);
        } catch (BadValue e) {
            problems.add(new Problem("invalid-value", e.reason(), column.name, where));
            return null;
        }
    }

    private void refuseRepeat(@Nullable Node first, Node.Scalar second, String name) {
        if (first != null) {
            String message = Spelling.quote(name) + " is already given in "
                    + first.location().cell() + "; keep one of the two";
            problems.add(new Problem("repeated-key", message, name, second.location()));
        }
    }
}
