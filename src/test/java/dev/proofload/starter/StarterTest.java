package dev.proofload.starter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.check.Checker;
import dev.proofload.design.ElementKind;
import dev.proofload.input.InputFormat;
import dev.proofload.input.Inputs;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.units.UnitSystem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StarterTest {
    private static final Map<String, String> SHELL = Map.of(
            "id", "shell",
            "material", "SA-516-70",
            "insideDiameter", "48",
            "thickness", "1/2",
            "jointEfficiency", "0.85",
            "designPressure", "250",
            "temperature", "400");

    @TempDir
    Path folder;

    private static byte[] starter(Collection<ElementKind> kinds, StarterFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        Checker checker = Fixtures.CHECKER;
        format.write(
                new Starter(
                        List.copyOf(kinds),
                        checker.rules().packs().tables(),
                        checker.materials().names(),
                        UnitSystem.US),
                out);
        return out.toByteArray();
    }

    private static DesignResult check(byte[] bytes) {
        var documents = new ArrayList<Document>();
        Inputs.read(new ByteArrayInputStream(bytes), "starter", "starter", null, documents::add, notice -> {
            throw new AssertionError(notice.toString());
        });
        assertThat(documents).hasSize(1);
        return Fixtures.CHECKER.check(documents.get(0));
    }

    @ParameterizedTest
    @EnumSource
    void anUnfilledStarterIsReadableButEachElementIsInvalid(StarterFormat format) throws IOException {
        DesignResult result = check(starter(Kinds.all().values(), format));
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(result.errors()).extracting(Problem::code).doesNotContain("syntax", "unknown-field", "unknown-kind");
        assertThat(result.errors())
                .filteredOn(problem -> problem.path().endsWith(".id"))
                .hasSize(Kinds.all().size());
    }

    @Test
    void everyCommentedLineIsAFieldInItsPlace() throws IOException {
        String yaml = new String(starter(Kinds.all().values(), StarterFormat.YAML), StandardCharsets.UTF_8);
        DesignResult result = check(yaml.replaceAll("(?m)^( +)# ", "$1").getBytes(StandardCharsets.UTF_8));
        assertThat(result.errors())
                .extracting(Problem::code)
                .isNotEmpty()
                .doesNotContain("syntax", "unknown-field", "repeated-key");
    }

    /** A heading that meant another field of its kind, or none, would be a misread. */
    @Test
    void everyHeadingLeadsToItsOwnField() throws IOException {
        for (ElementKind kind : Kinds.all().values()) {
            String header = new String(starter(List.of(kind), StarterFormat.CSV), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst(".*,loadCase,", "")
                    .replaceAll(" \\[.*?]", "");
            String inWords = header.replace('.', ' ').toUpperCase(Locale.ROOT);
            for (String headings : List.of(header, inWords)) {
                String csv = "id,kind," + headings + "\na," + kind.name() + "," + header;
                var documents = new ArrayList<Document>();
                InputFormat.CSV.read(
                        new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)), "f", "f", documents::add);
                Node.Mapping root = (Node.Mapping) documents.get(0).root();
                assertThat(header.split(","))
                        .allSatisfy(path -> assertThat(root.find("elements.1." + path))
                                .as(kind.name() + " " + path)
                                .isInstanceOfSatisfying(
                                        Node.Scalar.class,
                                        value -> assertThat(value.text()).isEqualTo(path)));
            }
        }
    }

    @Test
    void aFilledYamlStarterPasses() {
        String yaml = Fixtures.run("new", "vessel-shell").out();
        Map<String, String> units =
                Map.of("insideDiameter", " in", "thickness", " in", "designPressure", " psi", "temperature", " degF");
        for (var field : SHELL.entrySet()) {
            String name = field.getKey();
            yaml = yaml.replaceFirst(
                    "(# )?\\b" + name + ": ", name + ": " + field.getValue() + units.getOrDefault(name, "") + " ");
        }
        assertThat(Fixtures.check(yaml).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aFilledWorkbookPassesAndOffersItsChoices() throws IOException {
        Path file = folder.resolve("shell.xlsx");
        assertThat(Fixtures.run("new", "vessel-shell", "--units", "us", "--output", file.toString())
                        .status())
                .isZero();
        var filled = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            XSSFSheet sheet = workbook.getSheet("vessel-shell");
            var headings = new ArrayList<String>();
            sheet.getRow(0).forEach(cell -> headings.add(cell.getStringCellValue()));
            assertThat(headings).contains("thickness [in]", "designPressure [psi]");
            assertThat(offered(sheet, headings.indexOf("radiography"))).containsExactly("full", "spot", "none");
            headings.replaceAll(heading -> heading.replaceFirst(" .*", ""));
            SHELL.forEach((field, value) ->
                    sheet.getRow(1).createCell(headings.indexOf(field)).setCellValue(value));
            workbook.write(filled);
        }
        assertThat(check(filled.toByteArray()).verdict()).isEqualTo(Verdict.PASS);
    }

    private static List<String> offered(XSSFSheet sheet, int column) {
        DataValidation validation = sheet.getDataValidations().stream()
                .filter(candidate ->
                        candidate.getRegions().getCellRangeAddress(0).getFirstColumn() == column)
                .findFirst()
                .orElseThrow();
        XSSFWorkbook workbook = sheet.getWorkbook();
        CellReference[] cells = new AreaReference(
                        validation.getValidationConstraint().getFormula1(), workbook.getSpreadsheetVersion())
                .getAllReferencedCells();
        return Stream.of(cells)
                .map(cell -> workbook.getSheet(cell.getSheetName())
                        .getRow(cell.getRow())
                        .getCell(cell.getCol())
                        .getStringCellValue())
                .toList();
    }

    @Test
    void anExistingFileIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("design.yaml"), "mine");
        assertThat(Fixtures.run("new", "vessel-shell", "--output", file.toString())
                        .status())
                .isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @Test
    void anUnknownKindGetsASuggestion() {
        Fixtures.Run run = Fixtures.run("new", "vessel-shel");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean `vessel-shell`?");
    }
}
