package dev.proofload.input;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.proofload.Fixtures;
import dev.proofload.design.LoadCases;
import dev.proofload.fields.Declaration;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Verdict;
import dev.proofload.text.Node;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A design gives the same findings in every format. */
class ExamplesAsTablesTest {
    private static final Path EXAMPLES = Fixtures.home().resolve("examples");
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(-?\\d+(?:\\.\\d+)?) ([A-Za-z]\\S*)");
    private static final Set<String> NAMES = Set.of("design", "revision", "title", "id", "loadCase");

    static List<Path> examples() throws IOException {
        var examples = new ArrayList<Path>();
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".yaml") && Files.readString(file).contains("elements:")) {
                    examples.add(file);
                }
            }
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachExampleAsCsvAndXlsx(Path example) throws IOException {
        Reading yaml = read(example);
        List<Map<String, String>> rows = new ArrayList<>();
        yaml.documents().forEach(document -> rows.addAll(rows((Node.Mapping) document.root())));
        assertThat(findings(Reading.csv(csv(rows)))).isEqualTo(findings(yaml));
        assertThat(findings(Reading.of(workbook(rows), InputFormat.XLSX))).isEqualTo(findings(yaml));
    }

    @Test
    void aWorkbookSavedByLibreOffice() throws IOException {
        Path folder = Fixtures.home().resolve("src/test/resources/libreoffice");
        assertThat(findings(read(folder.resolve("receiver.xlsx"))))
                .isEqualTo(findings(read(folder.resolve("receiver.yaml"))));
    }

    @Test
    void theSpreadsheetExamplesCanBeChecked() throws IOException {
        assertThat(read(EXAMPLES.resolve("shell-family.csv")).results())
                .extracting(DesignResult::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.PASS);
        assertThat(read(EXAMPLES.resolve("dryer-skid.xlsx")).result().verdict()).isEqualTo(Verdict.PASS);
    }

    private static Reading read(Path file) throws IOException {
        return Reading.of(Files.readAllBytes(file), InputFormat.ofFileName(file.toString()));
    }

    /** Sorted, as a workbook with a sheet for each kind has its elements in another order. */
    private static List<String> findings(Reading reading) {
        assertThat(reading.errors()).isEmpty();
        var lines = new ArrayList<String>();
        for (DesignResult design : reading.results()) {
            lines.add(String.join(
                    "|",
                    design.design(),
                    design.revision(),
                    design.title(),
                    design.standards() + " " + design.verdict()));
            design.findings().forEach(finding -> lines.add(design.design() + " " + line(finding)));
            for (ElementResult element : design.elements()) {
                String name = design.design() + " " + element.id() + " " + element.loadCase() + " ";
                element.findings().forEach(finding -> lines.add(name + line(finding)));
            }
        }
        assertThat(lines).hasSizeGreaterThan(reading.documents().size());
        return lines.stream().sorted().toList();
    }

    private static String line(Finding finding) {
        return String.format(Locale.ROOT, "%s %s %.10g", finding.rule(), finding.status(), finding.utilization());
    }

    /** A row for each element and load case, with each cell under its heading. */
    private static List<Map<String, String>> rows(Node.Mapping design) {
        var rows = new ArrayList<Map<String, String>>();
        for (Node item : ((Node.Sequence) design.get("elements")).items()) {
            Node.Mapping element = (Node.Mapping) item;
            for (Node.Mapping fields : loadCases(element)) {
                var row = new LinkedHashMap<String, String>();
                design.without(List.of("elements")).entries().forEach((field, node) -> flatten(field, node, row));
                fields.entries().forEach((field, node) -> flatten(field, node, row));
                rows.add(row);
            }
        }
        return rows;
    }

    private static List<Node.Mapping> loadCases(Node.Mapping element) {
        if (!(element.get("loadCases") instanceof Node.Sequence list)) {
            return List.of(element);
        }
        Declaration fields = Kinds.all().get(element.text("kind")).fields();
        return list.items().stream()
                .map(Node.Mapping.class::cast)
                .map(loadCase -> LoadCases.merge(element, loadCase, fields)
                        .with("loadCase", loadCase.get("name"))
                        .without(List.of("loadCases", "name")))
                .toList();
    }

    private static void flatten(String path, Node node, Map<String, String> row) {
        if (node instanceof Node.Mapping block) {
            block.entries().forEach((field, inner) -> flatten(path + "." + field, inner, row));
        } else if (node instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                flatten(path + "." + (i + 1), list.items().get(i), row);
            }
        } else if (node instanceof Node.Scalar scalar) {
            Matcher quantity = NUMBER_AND_UNIT.matcher(scalar.text());
            boolean apart = quantity.matches()
                    && !NAMES.contains(path)
                    && !path.matches(".*(metadata.*|[mM]aterial|base|thread|grade)");
            row.put(apart ? path + " [" + quantity.group(2) + "]" : path, apart ? quantity.group(1) : scalar.text());
        }
    }

    private static List<List<String>> table(List<Map<String, String>> rows) {
        List<String> headings =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        var table = new ArrayList<>(List.of(headings));
        rows.forEach(row -> table.add(
                headings.stream().map(heading -> row.getOrDefault(heading, "")).toList()));
        return table;
    }

    private static String csv(List<Map<String, String>> rows) throws IOException {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            table(rows).forEach(csv::writeRecord);
        }
        return text.toString();
    }

    private static byte[] workbook(List<Map<String, String>> rows) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            rows.stream()
                    .collect(Collectors.groupingBy(row -> row.get("kind"), LinkedHashMap::new, Collectors.toList()))
                    .forEach((kind, same) -> fill(workbook.createSheet(kind), table(same)));
            workbook.write(bytes);
        }
        return bytes.toByteArray();
    }

    private static void fill(XSSFSheet sheet, List<List<String>> table) {
        for (int r = 0; r < table.size(); r++) {
            XSSFRow row = sheet.createRow(r);
            for (int c = 0; c < table.get(r).size(); c++) {
                String text = table.get(r).get(c);
                if (text.matches("-?\\d+(\\.\\d+)?")
                        && !NAMES.contains(table.get(0).get(c))) {
                    row.createCell(c).setCellValue(Double.parseDouble(text));
                } else {
                    row.createCell(c).setCellValue(text);
                }
            }
        }
    }
}
