package dev.proofload.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.proofload.text.BadValue;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.units.Quantities;
import dev.proofload.units.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table from CSV text. A column's content follows from its header and its cells. */
public final class TableReader {
    private static final Pattern HEADING = Pattern.compile("((?:\\s*+[^\\[\\]\\s]++)++)\\s*+(?:\\[(.*)])?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d*+[.,])?\\d++([eE][-+]?\\d+)?%?");

    private final String file;
    private final List<Problem> problems = new ArrayList<>();

    private TableReader(String file) {
        this.file = file;
    }

    /** Throws {@link ProblemException} with every fault of the table. */
    public static Table read(String name, String file, String text) {
        var reader = new TableReader(file);
        List<CsvRecord> records = reader.records(text);
        Table table = reader.table(name, records.get(0), records.subList(1, records.size()));
        ProblemException.throwIfAny(reader.problems);
        return table;
    }

    private List<CsvRecord> records(String text) {
        String header = text.lines().findFirst().orElse("");
        char separator = header.contains(";") && !header.contains(",") ? ';' : ',';
        try (var csv = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            List<CsvRecord> records = csv.stream()
                    .filter(row -> !row.getFields().stream().allMatch(String::isBlank))
                    .toList();
            if (records.isEmpty()) {
                throw new ProblemException(Problem.at(new Location(file, 1), "table", "the table needs a header row"));
            }
            return records;
        } catch (IOException | CsvParseException e) {
            throw new ProblemException(Problem.at(new Location(file, 0), "table", "not valid CSV: " + e.getMessage()));
        }
    }

    private Table table(String name, CsvRecord header, List<CsvRecord> body) {
        var columns = new LinkedHashMap<String, Table.Column>();
        var rows = new ArrayList<Table.Row>();
        for (CsvRecord row : body) {
            rows.add(new Table.Row(columns, new HashMap<>(), new LinkedHashMap<>(), at(row)));
            if (row.getFieldCount() != header.getFieldCount()) {
                fault(
                        row,
                        row.getFieldCount() + " cells under " + header.getFieldCount()
                                + " headings; quote text that holds a comma");
            }
        }
        ProblemException.throwIfAny(problems);
        for (int i = 0; i < header.getFieldCount(); i++) {
            int index = i;
            List<String> cells =
                    body.stream().map(row -> row.getField(index).strip()).toList();
            Matcher heading = HEADING.matcher(header.getField(i).strip());
            if (!heading.matches() || columns.containsKey(heading.group(1))) {
                fault(header, "column " + (i + 1) + " needs a heading of its own, such as `thickness [mm]`");
                continue;
            }
            try {
                String unit = Objects.toString(heading.group(2), "");
                Table.Content content = unit.isEmpty() ? content(cells, i == 0) : Table.Content.NUMBER;
                var column = new Table.Column(
                        heading.group(1), content, Unit.parse(unit).dimension());
                columns.put(column.name(), column);
                for (int r = 0; r < cells.size(); r++) {
                    fill(rows.get(r), column, cells.get(r), unit);
                }
            } catch (BadValue e) {
                fault(header, e.reason());
            }
        }
        return new Table(name, columns, rows);
    }

    /** A mostly numeric column is numeric, so that a mistyped cell is refused. The first column may mix names. */
    private static Table.Content content(List<String> cells, boolean first) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.isEmpty()) {
            return Table.Content.TEXT;
        }
        if (filled.stream().allMatch(cell -> cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"))) {
            return Table.Content.FLAG;
        }
        long numbers = filled.stream().filter(NUMBER.asMatchPredicate()).count();
        return numbers == filled.size() || (!first && 2 * numbers > filled.size())
                ? Table.Content.NUMBER
                : Table.Content.TEXT;
    }

    private void fill(Table.Row row, Table.Column column, String cell, String unit) {
        if (cell.isEmpty()) {
            return;
        }
        try {
            boolean bare = !unit.isEmpty() && Quantities.split(cell).unit().isEmpty();
            String typed = bare ? cell + " " + unit : cell;
            row.typed().put(column.name(), typed);
            row.cells()
                    .put(
                            column.name(),
                            switch (column.content()) {
                                case NUMBER -> Quantities.parse(typed, column.dimension());
                                case FLAG -> Boolean.parseBoolean(cell);
                                case TEXT -> cell;
                            });
        } catch (BadValue e) {
            problems.add(new Problem("table", e.reason(), column.name(), row.location()));
        }
    }

    private Location at(CsvRecord row) {
        return new Location(file, (int) row.getStartingLineNumber());
    }

    private void fault(CsvRecord row, String message) {
        problems.add(Problem.at(at(row), "table", message));
    }
}
