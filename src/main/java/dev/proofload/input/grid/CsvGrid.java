package dev.proofload.input.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.proofload.text.Decoding;
import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file. Whatever its name, its separator is the one that splits a row into a header. */
public final class CsvGrid implements Grid {
    /** The header must start within this many characters. */
    private static final int SAMPLE = 1 << 16;

    static final String TOO_LARGE = "a row has more than " + Limits.figure(Limits.ROW_CELLS) + " cells or "
            + Limits.figure(Limits.ROW_CHARACTERS) + " characters, or a cell more than "
            + Limits.figure(Limits.VALUE_CHARACTERS) + "; shorten it, or close its quotation mark";

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\s*");
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private final SeekableByteChannel bytes;
    private final Sheet sheet;
    private final Predicate<String> marksRow;
    private final char separator;
    private final boolean hinted;
    private final boolean padded;

    /**
     * Finds the file's dialect.
     *
     * @param marksRow whether a cell's text is one that only a row of data would hold
     */
    public CsvGrid(SeekableByteChannel bytes, String file, Predicate<List<Cell>> isHeader, Predicate<String> marksRow)
            throws IOException {
        this.bytes = bytes;
        this.sheet = new Sheet(file, "");
        this.marksRow = marksRow;
        char[] start = new char[SAMPLE];
        String sample = new String(start, 0, IOUtils.read(open(bytes), start));
        hinted = EXCEL_HINT.matcher(sample.lines().findFirst().orElse("")).matches();
        separator = Objects.requireNonNullElse(separatorOf(sample, isHeader), likeliest(sample));
        padded = isPadded(sample, separator);
    }

    /** The separator under which the text has a header, if there is one. */
    public static @Nullable Character separatorOf(String start, Predicate<List<Cell>> isHeader) {
        String sample = start.substring(0, Math.min(start.length(), SAMPLE));
        for (char separator : SEPARATORS) {
            if (hasHeader(sample, separator, isHeader)) {
                return separator;
            }
        }
        return null;
    }

    private static boolean hasHeader(String sample, char separator, Predicate<List<Cell>> isHeader) {
        try (CsvReader<CsvRecord> records =
                dialect(separator, isPadded(sample, separator)).ofCsvRecord(sample)) {
            return records.stream().anyMatch(record -> isHeader.test(cells(record)));
        } catch (CsvParseException | IOException wrongSeparator) {
            return false;
        }
    }

    /** Without a header the file will be refused, but the message is better for splitting it rightly. */
    private static char likeliest(String sample) {
        return SEPARATORS.stream()
                .max(Comparator.comparingLong(
                        separator -> sample.chars().filter(c -> c == separator).count()))
                .orElseThrow();
    }

    private static boolean isPadded(String sample, char separator) {
        return separator != '\t' && (sample.contains(separator + " \"") || sample.contains("\" " + separator));
    }

    private static CsvReader.CsvReaderBuilder dialect(char separator, boolean padded) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(Limits.ROW_CHARACTERS + SAMPLE);
    }

    private static BufferedReader open(SeekableByteChannel bytes) throws IOException {
        return Decoding.reader(CloseShieldInputStream.wrap(Channels.newInputStream(bytes.position(0))));
    }

    @Override
    public List<Sheet> sheets() {
        return List.of(sheet);
    }

    @Override
    public boolean suggestsDecimalComma() {
        return separator == ';';
    }

    @Override
    public void scan(Sheet only, Consumer<Row> sink) throws IOException {
        CsvRecordHandler bounded = CsvRecordHandler.builder()
                .maxFields(Limits.ROW_CELLS)
                .maxFieldSize(Limits.VALUE_CHARACTERS)
                .maxRecordSize(Limits.ROW_CHARACTERS)
                .build();
        try (CsvReader<CsvRecord> reader = dialect(separator, padded).build(bounded, open(bytes))) {
            Iterator<CsvRecord> records = reader.iterator();
            // Excel does not show the line that names the separator.
            int number = hinted ? 0 : 1;
            int line = 0;
            for (CsvRecord record = next(records, line); record != null; record = next(records, line)) {
                line = (int) record.getStartingLineNumber();
                var row = new Row(sheet, number++, line, record.getFieldCount(), cells(record));
                if (row.number() > 0 && !row.cells().isEmpty()) {
                    row.cells().forEach(cell -> refuseSwallowedRows(row, cell));
                    sink.accept(row);
                }
            }
        }
    }

    private @Nullable CsvRecord next(Iterator<CsvRecord> records, int lineBefore) throws IOException {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            var location = new Location(sheet.file(), lineBefore + 1);
            // The library has one exception for all faults.
            if (ExceptionUtils.getRootCauseMessage(e).matches("(?is).*(maximum|exceeds).*")) {
                throw new UnreadableFile(Problem.at(location, "too-large", TOO_LARGE));
            }
            throw new UnreadableFile(Problem.at(
                    location,
                    "syntax",
                    "not valid CSV: a quotation mark is out of place or never closed;"
                            + " inside a quoted cell, write a quotation mark twice"));
        }
    }

    private static List<Cell> cells(CsvRecord record) {
        var cells = new ArrayList<Cell>();
        for (int column = 0; column < record.getFieldCount(); column++) {
            Cell cell = Cell.ofText(column, unwrapped(record.getField(column)));
            if (cell != null) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** Exports write {@code ="010"} to keep Excel from making a number of it. */
    private static String unwrapped(String field) {
        Matcher formula = field.startsWith("=") ? TEXT_FORMULA.matcher(field) : null;
        return formula != null && formula.matches() ? formula.group(1) : field;
    }

    /** A stray quotation mark makes one cell of the rows below it, which would then go unchecked. */
    private void refuseSwallowedRows(Row row, Cell cell) {
        if (cell.text().indexOf('\n') < 0 && cell.text().indexOf('\r') < 0) {
            return;
        }
        boolean rows = cell.text()
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(Pattern.quote(String.valueOf(separator)), -1)))
                .anyMatch(parts -> parts.size() > 2
                        && (parts.size() >= row.width() || parts.stream().anyMatch(marksRow)));
        if (rows) {
            throw new UnreadableFile(Problem.at(
                    row.locate(cell),
                    "syntax",
                    "a quotation mark opens this cell and takes in the rows below it; close it or remove it"));
        }
    }
}
