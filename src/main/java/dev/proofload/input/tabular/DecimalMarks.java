package dev.proofload.input.tabular;

import dev.proofload.input.grid.Cell;
import dev.proofload.input.grid.Row;
import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Spelling;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settles {@code 1,250} and {@code 1.250} by the other numbers that the same file holds as text. */
final class DecimalMarks {
    private static final Pattern NUMBER =
            Pattern.compile("([-+−–]? ?)([\\d.,]*\\d(?: \\d{3})*(?:[.,]\\d+)?)(.*)", Pattern.DOTALL);
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT =
            Pattern.compile("[\\d ]*\\.\\d+|\\d{1,3}(,\\d{3})+\\.\\d+|\\d{1,3}(,\\d{3}){2,}");
    private static final Pattern COMMA =
            Pattern.compile("[\\d ]+,\\d+|\\d{1,3}(\\.\\d{3})+,\\d+|\\d{1,3}(\\.\\d{3}){2,}");

    private final boolean commaSuggested;
    private @Nullable Location point;
    private @Nullable Location comma;

    DecimalMarks(boolean commaSuggested) {
        this.commaSuggested = commaSuggested;
    }

    /** Takes note of a cell in a column of numbers. */
    void observe(Row row, Cell cell) {
        boolean news =
                cell.text().indexOf(',') >= 0 ? comma == null || point == null : point == null || hasTwoPoints(cell);
        Matcher number = news && cell.type() == Cell.Type.TEXT ? marked(cell.text()) : null;
        if (number == null || isAmbiguous(number)) {
            return;
        }
        if (point == null && POINT.matcher(number.group(2)).matches()) {
            point = row.locate(cell);
        } else if (comma == null && COMMA.matcher(number.group(2)).matches()) {
            comma = row.locate(cell);
        }
    }

    private static boolean hasTwoPoints(Cell cell) {
        return cell.text().indexOf('.') != cell.text().lastIndexOf('.');
    }

    private static @Nullable Matcher marked(String text) {
        if ((text.indexOf(',') < 0 && text.indexOf('.') < 0) || text.length() > Limits.QUANTITY_CHARACTERS) {
            return null;
        }
        Matcher number = NUMBER.matcher(text);
        return number.matches() ? number : null;
    }

    /** Nobody groups the thousands of a number that has an exponent. */
    private static boolean isAmbiguous(Matcher number) {
        return EITHER.matcher(number.group(2)).matches() && !number.group(3).matches("[eE][-+]?\\d.*");
    }

    /** The text with an ambiguous number rewritten. Throws {@link BadValue} where the file does not settle it. */
    String settle(String text) {
        boolean pointsStand = comma == null && (point != null || !commaSuggested);
        Matcher number = pointsStand && text.indexOf(',') < 0 ? null : marked(text);
        if (number == null || !EITHER.matcher(number.group(2)).matches()) {
            return text;
        }
        String digits = number.group(2);
        String whole = digits.replaceAll("[.,]", "");
        String fraction = digits.replace(',', '.');
        boolean oneMark = (point == null) != (comma == null);
        if (!isAmbiguous(number) || (oneMark && digits.contains(comma == null ? "." : ","))) {
            return number.group(1) + fraction + number.group(3);
        }
        // Beside decimal commas, a spreadsheet's own 1.250 is 1250; but `1.250 in` was typed, perhaps from a drawing.
        if (oneMark && (comma == null || (commaSuggested && number.group(3).isEmpty()))) {
            return number.group(1) + whole + number.group(3);
        }
        throw new BadValue(Spelling.quote(text) + " could mean " + whole + " or "
                + new BigDecimal(fraction).stripTrailingZeros().toPlainString() + ", as " + doubt() + "; write `"
                + whole
                + "` or `" + (comma == null ? fraction : digits.replace('.', ',')) + "0`");
    }

    private String doubt() {
        if (comma == null) {
            return "no other number in the file shows its decimal mark";
        }
        return "the file has a decimal comma in " + comma.cell()
                + (point == null ? "" : " and a decimal point in " + point.cell());
    }
}
