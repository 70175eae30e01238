package dev.proofload.report.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.proofload.Fixtures;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.Reports;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Waiver;
import dev.proofload.text.YamlDocuments;
import java.io.IOException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class PipelineFormatsTest {
    private static final DesignResult[] ALL = {
        Reports.PASSING, Reports.FAILING, Reports.INCOMPLETE, Reports.INVALID, Reports.WAIVED
    };

    @Test
    void sarifIsValidAgainstItsSchema() throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
        assertThat(schema.validate(sarif(ALL))).isEmpty();
        assertThat(schema.validate(sarif(Reports.PASSING))).isEmpty();
        assertThat(schema.validate(sarif())).isEmpty();
        assertThat(schema.validate(sarif(ALL).get("runs"))).isNotEmpty();
    }

    @Test
    void inSarifWhatDoesNotPassIsAnErrorAtItsLine() throws IOException {
        assertThat(sarif(Reports.PASSING).at("/runs/0/results")).isEmpty();
        for (DesignResult design : new DesignResult[] {Reports.FAILING, Reports.INCOMPLETE, Reports.INVALID}) {
            assertThat(sarif(design).at("/runs/0/results")).isNotEmpty().allSatisfy(result -> {
                assertThat(result.get("level").asText()).isEqualTo("error");
                assertThat(result.at("/locations/0/physicalLocation/region/startLine")
                                .asInt())
                        .isEqualTo(3);
                assertThat(result.get("suppressions")).isEmpty();
            });
        }
        assertThat(sarif(Reports.WAIVED)
                        .at("/runs/0/results/0/suppressions/0/kind")
                        .asText())
                .isEqualTo("external");
    }

    @ParameterizedTest
    @CsvSource({"./parts/tank #1.yaml, parts/tank%20%231.yaml", "a:b+ü.yaml, a%3Ab%2B%C3%BC.yaml"})
    void aSarifPathIsAUri(String file, String uri) throws IOException {
        DesignResult design = Fixtures.CHECKER.check(
                YamlDocuments.parse("elements: []", file, 1, "a").get(0));
        assertThat(sarif(design)
                        .at("/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri")
                        .asText())
                .isEqualTo(uri);
    }

    @Test
    void aNameMakesNoSarifLink() throws IOException {
        assertThat(sarif(Reports.shell("\"[a](b) {0}\"", "kind: none"))
                        .at("/runs/0/results/0/message/text")
                        .asText())
                .contains("[a] (b) {{0}}");
    }

    @Test
    void junitSkipsOnlyWhatIsWaivedAndItsCountsAddUp() throws Exception {
        Document xml = Reports.xml(Reports.write(ReportFormat.JUNIT, ALL));
        assertThat(query(
                        xml,
                        "count(//testsuite[@tests != count(testcase) or @failures != count(*/failure)"
                                + " or @errors != count(*/error) or @skipped != count(*/skipped)])"))
                .isEqualTo("0");
        assertThat(query(xml, "//testsuite[2]/testcase[failure]/@name")).isEqualTo("shell: asme-viii-1/ug-27c1");
        assertThat(query(xml, "//testsuite[3]//error/@type")).isEqualTo("INCOMPLETE");
        assertThat(query(xml, "//testsuite[4]//error/@type")).isEqualTo("INVALID");
        assertThat(query(xml, "count(//skipped)")).isEqualTo("1");
        assertThat(query(xml, "//testsuite[5]//skipped/@message")).contains("Chief engineer");
    }

    @Test
    void junitStaysWellFormedWhateverTheText() throws Exception {
        DesignResult design = Reports.waived(Reports.FAILING, new Waiver("\"/><a>&", "]]>\u0001\ud800", null, null));
        assertThat(query(Reports.xml(Reports.write(ReportFormat.JUNIT, design)), "//skipped/@message"))
                .endsWith("Waived by \"/><a>&: ]]>\ufffd\ufffd");
    }

    private static String query(Document xml, String path) throws Exception {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, xml);
    }

    private static JsonNode sarif(DesignResult... designs) throws IOException {
        return new ObjectMapper().readTree(Reports.write(ReportFormat.SARIF, designs));
    }
}
