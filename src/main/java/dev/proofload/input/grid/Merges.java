package dev.proofload.input.grid;

import dev.proofload.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;

/** The merged cells of a sheet. Only the first of each stores the value that a reader sees beside all of its rows. */
final class Merges {
    private final List<CellRangeAddress> ranges = new ArrayList<>();

    private Merges() {}

    static Merges read(XmlPart sheet, String file) throws IOException {
        var merges = new Merges();
        for (String name = sheet.nextItem(); name != null; name = sheet.nextItem()) {
            if (name.equals("mergeCell")) {
                merges.ranges.add(CellRangeAddress.valueOf(sheet.attribute("ref")));
            }
            if (merges.ranges.size() > Limits.WORKBOOK_MERGES) {
                throw UnreadableFile.tooLarge(file, "a sheet has", Limits.WORKBOOK_MERGES, "merged ranges");
            }
        }
        merges.ranges.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
        return merges;
    }

    Filler filler() {
        return new Filler();
    }

    private record Open(int lastRow, Cell value) {}

    /** Repeats merged values in each of their rows, which it must be given from the top down. */
    final class Filler {
        private final Map<Integer, Open> openByColumn = new HashMap<>();
        private int next;

        Row fill(Row row) {
            int index = row.number() - 1;
            openByColumn.values().removeIf(open -> open.lastRow() < index);
            if (openByColumn.isEmpty() && !startsBy(index)) {
                return row;
            }
            var cells = new TreeMap<Integer, Cell>();
            row.cells().forEach(cell -> cells.put(cell.column(), cell));
            while (startsBy(index)) {
                CellRangeAddress range = ranges.get(next++);
                Cell first = range.getFirstRow() == index ? cells.get(range.getFirstColumn()) : null;
                if (first != null) {
                    var value =
                            new Cell(first.column(), first.text(), first.type(), first.format(), range.getLastColumn());
                    openByColumn.put(first.column(), new Open(range.getLastRow(), value));
                }
            }
            openByColumn.forEach((column, open) -> cells.put(column, open.value()));
            return new Row(row.sheet(), row.number(), row.line(), row.width(), List.copyOf(cells.values()));
        }

        private boolean startsBy(int index) {
            return next < ranges.size() && ranges.get(next).getFirstRow() <= index;
        }
    }
}
