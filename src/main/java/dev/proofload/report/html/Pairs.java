package dev.proofload.report.html;

import dev.proofload.report.markup.Markup;
import dev.proofload.report.markup.Typography;
import dev.proofload.text.Node;
import dev.proofload.units.Datum;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Names and their values, set in two columns. */
record Pairs(List<Map.Entry<String, String>> entries) {
    /** Up to this many stay on one page with their heading. */
    private static final int SHORT = 24;

    static Pairs of(Map<String, Datum> data, UnitSystem units) {
        return new Pairs(data.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), Typography.datum(entry.getValue(), units)))
                .toList());
    }

    /** As typed, with nested fields named as a spreadsheet's header names them. */
    static Pairs of(Node typed) {
        var entries = new ArrayList<Map.Entry<String, String>>();
        flatten("", typed, entries);
        return new Pairs(entries);
    }

    private static void flatten(String path, Node node, List<Map.Entry<String, String>> entries) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, value) -> flatten(prefix + key, value, entries));
        } else if (node instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                flatten(prefix + (i + 1), list.items().get(i), entries);
            }
        } else {
            entries.add(Map.entry(path, ((Node.Scalar) node).text()));
        }
    }

    /** Writes nothing if there are none. */
    void write(String heading, Markup out) {
        if (entries.isEmpty()) {
            return;
        }
        out.open(entries.size() <= SHORT ? "div.together" : "div")
                .element("h3", heading)
                .open("table.pairs");
        int rows = (entries.size() + 1) / 2;
        for (int row = 0; row < rows; row++) {
            out.open("tr");
            pair(row, out);
            out.element("td.gutter", "");
            pair(rows + row, out);
            out.close();
        }
        out.close().close();
    }

    private void pair(int index, Markup out) {
        if (index < entries.size()) {
            out.element("th", entries.get(index).getKey())
                    .element("td", entries.get(index).getValue());
        } else {
            out.element("td.blank", "").element("td.blank", "");
        }
    }
}
