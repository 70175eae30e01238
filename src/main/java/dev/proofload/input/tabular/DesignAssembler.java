package dev.proofload.input.tabular;

import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Turns the rows of one design into the document that the same design would be in YAML. */
final class DesignAssembler {
    private static final Pattern BETWEEN_PACKS = Pattern.compile("[,;\\s]+");

    private final String defaultName;
    private final Survey survey;
    private final CellValues values;
    private final Consumer<Problem> notices;

    DesignAssembler(String defaultName, Survey survey, Consumer<Problem> notices) {
        this.defaultName = defaultName;
        this.survey = survey;
        this.values = new CellValues(survey.marks());
        this.notices = notices;
    }

    String nameOf(DataRow row) {
        return row.named() ? row.header().designOf(row.row()) : defaultName;
    }

    Document assemble(List<DataRow> rows) {
        var problems = new ArrayList<Problem>();
        Location location = rows.get(0).row().location();
        var design = new Branch(location);
        var metadata = new Branch(location);
        var elementRows = new ArrayList<ParsedRow>();
        for (DataRow data : rows) {
            var row = new ParsedRow(data, values, problems);
            if (survey.namesDesigns() && !data.named()) {
                problems.add(new Problem(
                        "missing-field",
                        "other rows name their `design`, but this one does not; name it in every row",
                        "design",
                        row.location));
            }
            row.shared.forEach((path, value) -> agree(design, path, value, problems));
            if (row.describesElement()) {
                elementRows.add(row);
            } else {
                row.metadata.forEach((path, value) -> agree(metadata, path, value, problems));
            }
        }
        liftCommonMetadata(elementRows, metadata);
        var fields = new LinkedHashMap<>(design.mapping(false).entries());
        fields.computeIfPresent("standards", (key, cells) -> packs(cells));
        fields.put("elements", new Node.Sequence(elements(elementRows, problems), location));
        if (!metadata.isEmpty()) {
            fields.put("metadata", metadata.mapping(false));
        }
        return new Document(defaultName, new Node.Mapping(fields, location), problems);
    }

    private static void agree(Branch design, List<Step> path, Node.Scalar value, List<Problem> problems) {
        Node first = design.put(path, value);
        if (first != null
                && !(first instanceof Node.Scalar scalar && scalar.text().equals(value.text()))) {
            String message = Spelling.quote(value.text()) + " differs from "
                    + first.location().cell() + " of the same design; make them the same";
            problems.add(new Problem("conflicting-fields", message, Step.join(path), value.location()));
        }
    }

    /** What every row says alike is the design's. Anything else stays with its row, and so out of the others' rules. */
    private static void liftCommonMetadata(List<ParsedRow> rows, Branch metadata) {
        if (rows.isEmpty()) {
            return;
        }
        new LinkedHashMap<>(rows.get(0).metadata).forEach((path, value) -> {
            boolean common = rows.stream()
                    .map(row -> row.metadata.get(path))
                    .allMatch(other -> other != null && other.text().equals(value.text()));
            if (common && metadata.put(path, value) == null) {
                rows.forEach(row -> row.metadata.remove(path));
            }
        });
    }

    private static Node packs(Node cells) {
        List<Node> items = cells instanceof Node.Sequence list ? list.items() : List.of(cells);
        var packs = new ArrayList<Node>();
        for (Node item : items) {
            String text = ((Node.Scalar) item).text();
            List<String> names = BETWEEN_PACKS
                    .splitAsStream(text)
                    .filter(name -> !name.isEmpty())
                    .toList();
            // A cell of nothing but commas must be refused, and not switch the default packs off.
            (names.isEmpty() ? List.of(text) : names)
                    .forEach(name -> packs.add(new Node.Scalar(name, Node.Form.TEXT, item.location())));
        }
        return new Node.Sequence(packs, cells.location());
    }

    private List<Node> elements(List<ParsedRow> rows, List<Problem> problems) {
        // A row without an id stands alone, under a key that no other has.
        var rowsById = new LinkedHashMap<Object, List<ParsedRow>>();
        for (ParsedRow row : rows) {
            Node.Scalar id = row.get("id");
            rowsById.computeIfAbsent(id == null ? row : id.text(), key -> new ArrayList<>(1))
                    .add(row);
        }
        var assembler = new ElementAssembler(problems, notices);
        var elements = new ArrayList<Node>();
        rowsById.values().forEach(same -> elements.addAll(assembler.assemble(same)));
        return elements;
    }
}
