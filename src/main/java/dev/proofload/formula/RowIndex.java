package dev.proofload.formula;

import dev.proofload.tables.Table;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a table by the text of one column, for a lookup whose condition asks for that text. */
final class RowIndex {
    private final Term key;
    private final boolean folds;
    private final boolean decides;
    private final Map<String, List<Table.Row>> rows = new HashMap<>();

    private RowIndex(Table table, Lookup.Cell column, Term key, boolean folds, boolean decides) {
        this.key = key;
        this.folds = folds;
        this.decides = decides;
        for (Table.Row row : table.rows()) {
            rows.computeIfAbsent(normal((String) column.in(row)), text -> new ArrayList<>())
                    .add(row);
        }
    }

    /**
     * For a condition that starts with {@code row.column == symbol} or {@code sameName(row.column, symbol)}. A column
     * with an empty cell has none, as that row may be the one that is sought.
     */
    static @Nullable RowIndex of(Table table, @Nullable Term condition) {
        Term first = condition;
        boolean whole = true;
        while (first instanceof Operation both && both.operator() == Operator.AND) {
            first = both.left();
            whole = false;
        }
        List<Term> sides;
        if (first instanceof Operation test && test.operator() == Operator.EQUAL) {
            sides = List.of(test.left(), test.right());
        } else if (first instanceof FunctionCall call && call.name().equals("sameName")) {
            sides = call.arguments();
        } else {
            return null;
        }
        Term key = sides.get(1);
        return sides.get(0) instanceof Lookup.Cell column
                        && (key instanceof Term.Reference || key instanceof Term.Constant)
                        && key.type().sort() == Type.Sort.TEXT
                        && table.rows().stream().allMatch(row -> column.in(row) instanceof String)
                ? new RowIndex(table, column, key, first instanceof FunctionCall, whole)
                : null;
    }

    /** The rows for which the condition may hold, in the table's order; null if the text is unknown. */
    @Nullable
    List<Table.Row> rows(Frame frame) {
        return key.evaluate(frame) instanceof String text ? rows.getOrDefault(normal(text), List.of()) : null;
    }

    /** Whether the condition asks for nothing more, so that it holds for all those rows. */
    boolean decides() {
        return decides;
    }

    private String normal(String text) {
        return folds ? Spelling.fold(text) : text;
    }
}
