package dev.proofload.input.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Reads a workbook's cells, with the texts and styles that its sheets share. */
final class StoredValues {
    private static final int MOST_STYLES = 1 << 17;
    private static final int LONGEST_FORMAT = 255;

    private final List<String> texts = new ArrayList<>();
    private final List<NumberFormats.Style> styles = new ArrayList<>();
    private final boolean from1904;
    private final boolean uncalculated;

    /**
     * Loads the shared parts.
     *
     * @param uncalculated the program that wrote the workbook left its formulas to be calculated on opening
     */
    StoredValues(WorkbookParts parts, Collection<WorkbookParts.Link> links, boolean from1904, boolean uncalculated)
            throws IOException {
        this.from1904 = from1904;
        this.uncalculated = uncalculated;
        for (WorkbookParts.Link link : links) {
            boolean wanted = (link.type().equals("sharedStrings") && texts.isEmpty())
                    || (link.type().equals("styles") && styles.isEmpty());
            if (wanted && parts.has(link.target())) {
                try (XmlPart xml = parts.load(link.target())) {
                    readShared(xml);
                }
            }
        }
    }

    private void readShared(XmlPart xml) throws IOException {
        var formats = new HashMap<Integer, String>();
        var stylesByFormat = new HashMap<Integer, NumberFormats.Style>();
        String section = "";
        for (String name = xml.nextItem(); name != null; name = xml.nextItem()) {
            if (name.equals("si")) {
                texts.add(xml.richText(name));
            } else if (name.equals("numFmt") && section.equals("numFmts")) {
                formats.put(whole(xml.attribute("numFmtId")), xml.attribute("formatCode"));
            } else if (name.equals("xf") && section.equals("cellXfs") && styles.size() < MOST_STYLES) {
                styles.add(stylesByFormat.computeIfAbsent(whole(xml.attribute("numFmtId")), id -> style(id, formats)));
            } else if (name.matches("numFmts|cellStyleXfs|cellXfs|dxfs")) {
                section = name;
            }
        }
    }

    private static NumberFormats.Style style(int id, Map<Integer, String> own) {
        String builtIn = Objects.toString(BuiltinFormats.getBuiltinFormat(id), "");
        String format = own.getOrDefault(id, builtIn.startsWith("reserved") ? "" : builtIn);
        if (format.length() > LONGEST_FORMAT) {
            throw new IllegalArgumentException("no spreadsheet writes a number format this long");
        }
        return NumberFormats.Style.of(id, format);
    }

    /** The cells of the row at whose start the part stands. */
    List<Cell> row(XmlPart xml) throws IOException {
        var cells = new ArrayList<Cell>();
        int column = -1;
        for (String name = xml.nextWithin("row"); name != null; name = xml.nextWithin("row")) {
            if (name.equals("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
                Optional.ofNullable(cell(xml, column)).ifPresent(cells::add);
            }
        }
        return cells;
    }

    private static int columnOf(String address) {
        int letters = 0;
        while (letters < address.length() && Character.isLetter(address.charAt(letters))) {
            letters++;
        }
        if (letters == 0 || letters > 3) {
            throw new IllegalArgumentException(address);
        }
        return CellReference.convertColStringToIndex(address.substring(0, letters));
    }

    private @Nullable Cell cell(XmlPart xml, int column) throws IOException {
        String type = xml.attribute("t");
        int style = whole(xml.attribute("s"));
        boolean formula = false;
        String stored = null;
        for (String name = xml.nextWithin("c"); name != null; name = xml.nextWithin("c")) {
            switch (name) {
                case "f" -> formula = true;
                case "v" -> stored = xml.text();
                case "is" -> stored = xml.richText(name);
                default -> {}
            }
        }
        if (formula && lacksResult(type, stored)) {
            return Cell.of(
                    column,
                    "the cell's formula has no stored result; open the workbook in a spreadsheet, recalculate it and save it",
                    Cell.Type.UNREADABLE);
        }
        if (stored == null || stored.isBlank()) {
            return null;
        }
        return switch (type) {
            case "s" -> Cell.ofText(column, item(texts, whole(stored)));
            case "str", "inlineStr" -> Cell.ofText(column, stored);
            case "b" -> Cell.of(column, String.valueOf(stored.equals("1") || stored.equals("true")), Cell.Type.TEXT);
            case "e" -> Cell.ofError(column, stored);
            case "d" -> Cell.of(column, stored, Cell.Type.DATE);
            default -> number(column, Double.parseDouble(stored), style);
        };
    }

    /** Libraries that write formulas without calculating them store nothing, or else 0: a load that would pass. */
    private boolean lacksResult(String type, @Nullable String stored) {
        if (stored == null) {
            return true;
        }
        return stored.isBlank() ? uncalculated || !type.equals("str") : uncalculated && stored.matches("0(\\.0)?");
    }

    private Cell number(int column, double number, int style) {
        if (!Double.isFinite(number)) {
            return Cell.ofError(column, "#NUM!");
        }
        return (style == 0 && styles.isEmpty() ? NumberFormats.Style.GENERAL : item(styles, style))
                .cell(column, number, from1904);
    }

    private static int whole(String digits) {
        return digits.isEmpty() ? 0 : Integer.parseInt(digits.strip());
    }

    private static <T> T item(List<T> shared, int index) {
        if (index < 0 || index >= shared.size()) {
            throw new IllegalArgumentException("a cell refers to a text or style that is not there");
        }
        return shared.get(index);
    }
}
