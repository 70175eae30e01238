package dev.proofload.input.tabular;

import dev.proofload.input.grid.Cell;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import dev.proofload.units.Quantities;
import dev.proofload.units.Slack;
import dev.proofload.units.Unit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a cell into the text that a design file would hold. What may be a misread throws {@link BadValue}. */
final class CellValues {
    private static final String MONTH =
            "(jan|feb|f[eé]v|m[aä]r|mrz|a[pv]r|ma[iy]|ju[inl]|aug|ao[uû]|sep|o[ck]t|nov|d[eé][cz])\\p{L}{0,6}\\.?";

    /** What a spreadsheet makes of 1/2, 3/8 or 1.5, as it then writes it to a text file. */
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,2}[-./ ]{1,2}" + MONTH + "([-./ ]\\d{2,4})?|" + MONTH + "[-./ ]{1,2}\\d{1,4}"
                    + "|(\\d{1,2}([-./])\\d{1,2}\\5\\d{2,4}|\\d{4}([-./])\\d{1,2}\\6\\d{1,2})([ T]\\d+:.*)?",
            Pattern.CASE_INSENSITIVE);

    private final DecimalMarks marks;

    CellValues(DecimalMarks marks) {
        this.marks = marks;
    }

    String read(Cell cell, Column column, Target target) {
        if (cell.type() == Cell.Type.UNREADABLE) {
            throw new BadValue(cell.text());
        }
        if (column.role == Column.Role.METADATA) {
            return column.unit.isEmpty() || !isBare(cell.text()) ? cell.text() : cell.text() + " " + column.unit;
        }
        if (cell.type() == Cell.Type.DATE) {
            throw date(cell);
        }
        if (target.numeric()) {
            return quantity(cell, column.unit);
        }
        return column.role == Column.Role.FIELD ? cell.text() : cell.label();
    }

    private String quantity(Cell cell, String unit) {
        String text = cell.text();
        if (cell.type() == Cell.Type.NUMBER) {
            refuseOtherUnitShown(cell, unit);
        } else if (!isPlainNumber(text) && DATE.matcher(text).matches()) {
            throw date(cell);
        } else {
            text = marks.settle(text);
        }
        if (unit.isEmpty() || !isBare(text)) {
            return text;
        }
        try {
            Unit.parse(unit);
        } catch (BadValue e) {
            throw new BadValue("in the column's heading, " + e.reason());
        }
        return text + " " + unit;
    }

    private static BadValue date(Cell cell) {
        return new BadValue("the cell holds the date " + Spelling.quote(cell.text())
                + ", which a spreadsheet makes of entries such as 1/2; format the cell as text and type it again");
    }

    /** A format such as {@code 0.0 "in"} shows the reader a unit that is not stored. */
    private static void refuseOtherUnitShown(Cell cell, String unit) {
        String suffix = cell.suffix();
        Unit shown = suffix.isEmpty() ? null : unitOrNull(suffix);
        Unit headed = shown == null ? null : unitOrNull(unit);
        if (shown != null
                && headed != null
                && !(Slack.atMost(shown.factor(), headed.factor()) && Slack.atLeast(shown.factor(), headed.factor()))) {
            throw new BadValue("the cell's format shows the unit " + Spelling.quote(suffix) + ", but its heading has "
                    + (unit.isEmpty() ? "none" : Spelling.quote(unit))
                    + "; put the right unit in the heading, or type it into the cell");
        }
    }

    static @Nullable Unit unitOrNull(String text) {
        try {
            return Unit.parse(text);
        } catch (BadValue notAUnit) {
            return null;
        }
    }

    /** A number without a unit. What is not a number at all is left for the design's reader to refuse. */
    private static boolean isBare(String text) {
        try {
            return isPlainNumber(text) || Quantities.split(text).unit().isEmpty();
        } catch (BadValue notANumber) {
            return false;
        }
    }

    /** Most cells are, and this spares them the patterns. */
    private static boolean isPlainNumber(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }
}
