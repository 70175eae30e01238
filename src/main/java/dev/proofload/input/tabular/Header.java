package dev.proofload.input.tabular;

import dev.proofload.design.ElementKind;
import dev.proofload.input.grid.Cell;
import dev.proofload.input.grid.Row;
import dev.proofload.kinds.Kinds;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A row that names the columns of those below it. */
final class Header {
    private static final int LONGEST_HEADING = 200;

    /** Fewer than this many cells may be a title or a note that happens to name a kind or a field. */
    private static final int TELLING = 3;

    private final Row row;
    private final TreeMap<Integer, Column> columns = new TreeMap<>();

    Header(Row row) {
        this.row = row;
        for (Cell cell : row.cells()) {
            if (cell.type() != Cell.Type.UNREADABLE && cell.text().length() <= LONGEST_HEADING) {
                columns.put(cell.column(), new Column(cell.text()));
            }
        }
    }

    static boolean isHeader(List<Cell> cells) {
        return holds(cells, "kind") && holds(cells, "id");
    }

    private static boolean holds(List<Cell> cells, String heading) {
        for (Cell cell : cells) {
            if (cell.text().equalsIgnoreCase(heading)) {
                return true;
            }
        }
        return false;
    }

    static @Nullable ElementKind kindNamed(String text) {
        return Kinds.all().get(text.strip().toLowerCase(Locale.ROOT).replace(' ', '-'));
    }

    /** Whether a row that no header explains seems to be an element. */
    static boolean resemblesElement(Row row) {
        return row.cells().size() > TELLING && row.cells().stream().anyMatch(cell -> kindNamed(cell.text()) != null);
    }

    /** Whether a row seems to be a header that lacks {@code id} or {@code kind}. */
    static boolean resemblesHeader(Row row) {
        return row.cells().size() >= TELLING
                && (holds(row.cells(), "id") || holds(row.cells(), "kind"))
                && new Header(row)
                                .columns.values().stream()
                                        .filter(Column::describesElement)
                                        .count()
                        >= TELLING;
    }

    /** This header with the units that the row below it gives; null if that row holds anything else. */
    @Nullable
    Header withUnits(Row below) {
        var units = new HashMap<Integer, Column>();
        for (Cell cell : below.cells()) {
            Column column = over(cell);
            String unit = cell.text().replaceFirst("^[\\[(](.*)[])]$", "$1");
            if (unit.equals("-") || (column != null && column.unit.equals(unit))) {
                continue;
            }
            if (column == null || !column.numeric() || !column.unit.isEmpty() || CellValues.unitOrNull(unit) == null) {
                return null;
            }
            units.put(cell.column(), new Column(column.name + " [" + unit + "]"));
        }
        var header = new Header(row);
        header.columns.putAll(units);
        return header;
    }

    /** Whether another header is this one again, as where files were joined. */
    boolean repeatedBy(Row other) {
        return row.width() == other.width() && row.cells().equals(other.cells());
    }

    int width() {
        return row.width();
    }

    @Nullable
    Column over(Cell cell) {
        return columns.get(cell.column());
    }

    /** Whether a merged cell lies under more than one heading. */
    boolean isStraddledBy(Cell cell) {
        if (cell.lastColumn() == cell.column()) {
            return false;
        }
        Integer next = columns.higherKey(cell.column());
        return next != null && next <= cell.lastColumn();
    }

    /** The name in a row's {@code design} cell; empty if there is none. */
    String designOf(Row data) {
        for (Cell cell : data.cells()) {
            Column column = over(cell);
            if (column != null && column.namesDesign() && cell.type() != Cell.Type.UNREADABLE) {
                return cell.label();
            }
        }
        return "";
    }
}
