package dev.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.Fixtures;
import dev.proofload.fields.Choices;
import dev.proofload.units.Measure;
import dev.proofload.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/reports.md true. */
class ReportsManualTest {
    private static String manual() throws IOException {
        return Files.readString(Fixtures.home().resolve("docs/reports.md"));
    }

    @Test
    void listsExactlyTheFixedUnits() throws IOException {
        List<String> rows = Stream.of(Measure.values())
                .filter(measure -> measure != Measure.NUMBER)
                .map(measure -> "| %s | `%s` | `%s` |"
                        .formatted(
                                measure.label(),
                                measure.unit(UnitSystem.SI).symbol(),
                                measure.unit(UnitSystem.US).symbol()))
                .toList();
        assertThat(manual().split("## Units", 2)[1]
                        .lines()
                        .filter(line -> line.endsWith("` |") && !line.startsWith("| Quantity")))
                .containsExactlyInAnyOrderElementsOf(rows);
    }

    @Test
    void listsEveryFormat() throws IOException {
        for (ReportFormat format : ReportFormat.values()) {
            assertThat(manual())
                    .contains("| `" + Choices.name(format) + "` | `." + format.extension() + "`", format.mediaType());
        }
    }

    @Test
    void namesEveryMemberOfTheJsonResult() throws IOException {
        var names = new TreeSet<String>();
        collect(new ObjectMapper().readTree(Reports.write(ReportFormat.JSON, Reports.WAIVED, Reports.INVALID)), names);
        assertThat(manual())
                .contains(names.stream().map(name -> "`" + name + "`").toList());
    }

    private static void collect(JsonNode node, Set<String> names) {
        node.fieldNames().forEachRemaining(names::add);
        node.forEach(child -> {
            if (child != node.get("values") && child != node.get("defaults")) {
                collect(child, names);
            }
        });
    }
}
