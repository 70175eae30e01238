package dev.proofload.tables;

import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.units.Dimension;
import dev.proofload.units.Measure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One table, named {@code pack/file}. Numbers are in coherent SI. */
public record Table(String name, Map<String, Column> columns, List<Row> rows) {
    /** What a column's cells hold. */
    public enum Content {
        NUMBER,
        FLAG,
        TEXT
    }

    /** A column. Only numbers have a dimension. */
    public record Column(String name, Content content, Dimension dimension) {}

    /**
     * A row. An empty cell is in neither map.
     *
     * @param cells a Double, Boolean or String for each column
     * @param typed the cells as written
     */
    public record Row(
            Map<String, Column> columns, Map<String, Object> cells, Map<String, String> typed, Location location) {
        public @Nullable Double optionalNumber(String column, Measure measure) {
            Column declared = columns.get(column);
            Object cell = cells.get(column);
            if (declared == null
                    || (cell != null && !(cell instanceof Double && declared.dimension.equals(measure.dimension())))) {
                throw fault("the column `" + column + "` must be there and hold " + measure.describe());
            }
            return (Double) cell;
        }

        public double number(String column, Measure measure) {
            Double number = optionalNumber(column, measure);
            if (number == null) {
                throw fault("the cell under `" + column + "` is empty; fill it in");
            }
            return number;
        }

        public String text(String column) {
            String text = typed.get(column);
            if (text == null) {
                throw fault("the cell under `" + column + "` is empty; fill it in");
            }
            return text;
        }

        public boolean flag(String column) {
            if (cells.get(column) instanceof Boolean flag) {
                return flag;
            }
            throw fault("the cell under `" + column + "` must be true or false");
        }

        private ProblemException fault(String message) {
            return new ProblemException(Problem.at(location, "table", message));
        }
    }

    /** The distinct texts of the first column, which names the rows. */
    public List<String> keys() {
        return texts(keyColumn());
    }

    /** The distinct texts of a column, in order. */
    public List<String> texts(String column) {
        return rows.stream()
                .map(row -> row.typed.get(column))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The rows whose first column holds this text. */
    public List<Row> rows(String key) {
        String column = keyColumn();
        return rows.stream().filter(row -> key.equals(row.typed.get(column))).toList();
    }

    /** The first row of a key that must be there. */
    public Row row(String key) {
        List<Row> found = rows(key);
        if (found.isEmpty()) {
            throw new ProblemException(
                    Problem.at(new Location("standards/" + name + ".csv", 0), "table", "add a row for `" + key + "`"));
        }
        return found.get(0);
    }

    private String keyColumn() {
        return columns.keySet().iterator().next();
    }
}
