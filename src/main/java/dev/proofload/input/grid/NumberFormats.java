package dev.proofload.input.grid;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;

/** What a workbook's number format says about a stored number. It never rounds one. */
final class NumberFormats {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^]]*]");
    private static final Pattern ZEROS = Pattern.compile("0+(\\.0+)?");

    /** How one cell style shows numbers. */
    record Style(String format, boolean date, boolean percent) {
        static final Style GENERAL = new Style("", false, false);

        static Style of(int id, String format) {
            String code = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
            // These ids are East Asian dates, whose formats a workbook does not spell out.
            boolean eastAsian = format.isEmpty() && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
            boolean date = eastAsian
                    || DateUtil.isADateFormat(id, format)
                    || (!code.contains("general") && code.matches("[^0#?]*[ymdh][^0#?]*"));
            return new Style(
                    code.equals("general") && literal(format).isEmpty() ? "" : format, date, code.contains("%"));
        }

        Cell cell(int column, double number, boolean from1904) {
            if (date) {
                return Cell.of(column, iso(number, from1904), Cell.Type.DATE);
            }
            // Fifteen digits, as a spreadsheet works: 0.84999999999999998 is 0.85.
            String text = NumberToTextConverter.toText(number);
            if (percent) {
                text = new BigDecimal(text).movePointRight(2).toPlainString() + "%";
            }
            return new Cell(column, text, Cell.Type.NUMBER, format, column);
        }
    }

    private NumberFormats() {}

    private static String iso(double serial, boolean from1904) {
        LocalDateTime time = DateUtil.getLocalDateTime(serial, from1904, true);
        if (time == null) {
            return NumberToTextConverter.toText(serial);
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    static String padded(String number, String format) {
        if (!ZEROS.matcher(format).matches()) {
            return number;
        }
        var exact = new BigDecimal(number);
        String shown = new DecimalFormat(format, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(exact);
        return new BigDecimal(shown).compareTo(exact) == 0 ? shown : number;
    }

    static String literal(String format) {
        if (format.isEmpty()) {
            return "";
        }
        var text = new StringBuilder();
        Matcher part = LITERAL.matcher(format.split(";", 2)[0]);
        while (part.find()) {
            text.append(Objects.toString(part.group(1), Objects.toString(part.group(2), "")));
        }
        return text.toString().strip();
    }
}
