package dev.proofload.input.grid;

import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx workbook, by its stored values. The parts are read directly, because the streaming readers of libraries hide
 * what tells a misread from a value: merged cells, and formulas that were never calculated.
 */
public final class WorkbookGrid implements Grid {
    private final String file;
    private final WorkbookParts parts;
    private final StoredValues values;
    private final Map<Sheet, WorkbookParts.Link> sheets = new LinkedHashMap<>();
    private final Map<Sheet, Merges> merges = new HashMap<>();
    private boolean from1904;
    private boolean uncalculated;
    private boolean manual;

    public WorkbookGrid(SeekableByteChannel bytes, String file) {
        this.file = file;
        try {
            parts = new WorkbookParts(bytes, file);
            String workbook = parts.links("").values().stream()
                    .filter(link -> link.type().equals("officeDocument"))
                    .map(WorkbookParts.Link::target)
                    .findFirst()
                    .orElseThrow(() -> new IOException("it holds no workbook"));
            Map<String, WorkbookParts.Link> links = parts.links(workbook);
            readContents(workbook, links);
            values = new StoredValues(parts, links.values(), from1904, uncalculated);
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable();
        }
    }

    /** Whether the bytes open as a zip archive does, or as an old or encrypted Office file. */
    public static boolean looksLikeOne(byte[] start) {
        int signature =
                start.length < Integer.BYTES ? 0 : ByteBuffer.wrap(start).getInt();
        return signature == 0x504B0304 || signature == 0xD0CF11E0;
    }

    private void readContents(String workbook, Map<String, WorkbookParts.Link> links) throws IOException {
        try (XmlPart xml = parts.load(workbook)) {
            for (String name = xml.nextItem(); name != null; name = xml.nextItem()) {
                switch (name) {
                    case "sheet" -> add(new Sheet(file, xml.attribute("name")), links.get(xml.attribute("id")));
                    case "workbookPr" -> from1904 |= xml.flag("date1904");
                    case "calcPr" -> {
                        uncalculated = xml.flag("fullCalcOnLoad");
                        manual = xml.attribute("calcMode").equals("manual");
                    }
                    default -> {}
                }
            }
        }
    }

    private void add(Sheet sheet, WorkbookParts.@Nullable Link link) throws IOException {
        if (sheets.size() == Limits.WORKBOOK_SHEETS) {
            throw UnreadableFile.tooLarge(file, "the workbook has", Limits.WORKBOOK_SHEETS, "sheets");
        }
        if (link == null || sheet.name().isEmpty() || sheets.containsValue(link) || sheets.put(sheet, link) != null) {
            throw new IOException("its list of sheets is wrong");
        }
    }

    /** Whether formulas are recalculated only on request, so that their stored values may be out of date. */
    public boolean calculatedByHand() {
        return manual;
    }

    @Override
    public List<Sheet> sheets() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    public boolean suggestsDecimalComma() {
        return false;
    }

    @Override
    public void scan(Sheet sheet, Consumer<Row> sink) {
        String path = Objects.requireNonNull(sheets.get(sheet)).target();
        Merges.Filler filler = mergesOf(sheet, path).filler();
        // Only the reading is guarded: a fault of the sink is not the workbook's.
        try (XmlPart xml = parts.stream(path)) {
            for (Row row = next(xml, sheet, 0); row != null; row = next(xml, sheet, row.number())) {
                sink.accept(filler.fill(row));
            }
        } catch (IOException e) {
            throw unreadable();
        }
    }

    /** A sheet lists its merged cells after its rows, so finding them takes a reading of its own. */
    private Merges mergesOf(Sheet sheet, String path) {
        return merges.computeIfAbsent(sheet, key -> {
            try (XmlPart xml = parts.stream(path)) {
                return Merges.read(xml, file);
            } catch (IOException | IllegalArgumentException e) {
                throw unreadable();
            }
        });
    }

    private @Nullable Row next(XmlPart xml, Sheet sheet, int before) throws IOException {
        int number = before;
        try {
            for (String name = xml.nextItem(); name != null; name = xml.nextItem()) {
                if (name.equals("row")) {
                    number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
                    List<Cell> cells = values.row(xml);
                    if (!cells.isEmpty()) {
                        return new Row(sheet, number, number, 0, cells);
                    }
                }
            }
            return null;
        } catch (IllegalArgumentException e) {
            throw unreadable();
        }
    }

    private UnreadableFile unreadable() {
        return new UnreadableFile(Problem.at(
                new Location(file, 0),
                "syntax",
                "not a readable xlsx workbook: it is damaged, has a password, or is in another format such as xls or"
                        + " ods; save it as xlsx or CSV, without a password"));
    }
}
