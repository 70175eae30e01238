package dev.proofload.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import dev.proofload.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class DesignSchemaTest {
    private static final JsonSchemaFactory DRAFT_7 = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
    private static final String PRINTED = Fixtures.run("schema").out();
    private static final JsonSchema SCHEMA = DRAFT_7.getSchema(PRINTED);

    private static List<String> faults(Object design) {
        JsonNode tree = new ObjectMapper().valueToTree(design);
        return SCHEMA.validate(tree).stream().map(Object::toString).toList();
    }

    private static List<String> faultsOfShell(String from, String to) {
        return faults(new Yaml().load("elements: [{id: a, " + Fixtures.SHELL.replace(from, to) + "}]"));
    }

    @Test
    void itIsAValidSchema() throws IOException {
        JsonSchema meta = DRAFT_7.getSchema(SchemaLocation.of("classpath:draft-07/schema"));
        assertThat(meta.validate(new ObjectMapper().readTree(PRINTED))).isEmpty();
    }

    @Test
    void everyExampleFitsIt() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.home().resolve("examples"))) {
            int designs = 0;
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                String text = Files.readString(file);
                if (text.contains("elements:")) {
                    new Yaml()
                            .loadAll(text)
                            .forEach(design -> assertThat(faults(design))
                                    .as(file.toString())
                                    .isEmpty());
                    designs++;
                }
            }
            assertThat(designs).isPositive();
        }
    }

    @Test
    void aRequiredFieldMayStandInTheLoadCases() {
        assertThat(faultsOfShell("designPressure: 250 psi", "loadCases: [{name: a, designPressure: 1 bar}]"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jointEfficiency: 0.85   | corosionAllowance: 1 mm               | corosionAllowance
            jointEfficiency: 0.85   | radiography: some                     | radiography
            jointEfficiency: 0.85   | loadCases: [{name: a, pressure: 1 bar}] | pressure
            designPressure: 250 psi | service: general                      | designPressure
            thickness: 1/2 in       | thickness: 12                         | thickness
            allowableStress         | allowedStress                         | allowedStress
            vessel-shell            | vessel-shel                           | kind
            """)
    void itNamesWhatIsWrong(String from, String to, String named) {
        assertThat(faultsOfShell(from, to)).anyMatch(fault -> fault.contains(named));
    }
}
