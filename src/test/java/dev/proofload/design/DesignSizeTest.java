package dev.proofload.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Document;
import dev.proofload.text.Limits;
import dev.proofload.text.Problem;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DesignSizeTest {
    private static List<String> refusals(String elements, long heap) {
        Document document = Fixtures.document("elements: [" + elements + "]");
        return DesignSize.bounded(document, heap).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    private static List<String> refusals(String elements) {
        return refusals(elements, Long.MAX_VALUE);
    }

    private static String list(int items) {
        return "[" + "{},".repeat(items) + "]";
    }

    @Test
    void elementsAndLoadCasesCountTogether() {
        String atLimit = "{},".repeat(10) + "{loadCases: " + list(Limits.ELEMENTS - 10) + "}";
        assertThat(refusals(atLimit)).isEmpty();
        assertThat(refusals(atLimit + ", {}"))
                .containsExactly("design.yaml:1: the design has 100,001 elements and load cases,"
                        + " and the limit is 100,000; split it");
        assertThat(refusals(atLimit, 64 << 20)).singleElement().asString().contains("-Xmx", "split the design");
    }

    @Test
    void sharedFieldsCountForEachLoadCase() {
        String shared = "{metadata: " + "x".repeat(Limits.VALUE_CHARACTERS - "metadata".length()) + ", loadCases: ";
        int atLimit = Limits.DESIGN_CHARACTERS / Limits.VALUE_CHARACTERS;
        assertThat(refusals(shared + list(atLimit) + "}")).isEmpty();
        assertThat(refusals(shared + list(atLimit + 1) + "}"))
                .singleElement()
                .asString()
                .contains("repeated for its load cases, has more than 100,000,000 characters");
    }

    @Test
    void listsInsideAnElement() {
        for (String element : List.of("{loads: %s}", "{a: {loads: %s}}", "{loadCases: [{loads: %s}]}")) {
            assertThat(refusals(element.formatted(list(Limits.LIST_ITEMS)))).isEmpty();
            assertThat(refusals(element.formatted(list(Limits.LIST_ITEMS + 1))))
                    .singleElement()
                    .asString()
                    .startsWith("design.yaml:1: elements.1: `loads` has 1,001 items");
        }
        assertThat(refusals("{metadata: {readings: " + list(Limits.LIST_ITEMS + 1) + "}}"))
                .isEmpty();
    }

    @Test
    void aRefusedDesignKeepsItsName() {
        DesignResult result = Fixtures.check("design: PV-1\nelements: " + list(Limits.ELEMENTS + 1));
        assertThat(result.design()).isEqualTo("PV-1");
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(result.errors()).extracting(Problem::code).containsExactly("too-large");
    }

    @Test
    void errorsReported() {
        assertThat(withUnknownFields(Limits.ERRORS)).hasSize(Limits.ERRORS).containsOnly("unknown-field");
        for (int count : List.of(Limits.ERRORS + 1, 20 * Limits.ERRORS)) {
            assertThat(withUnknownFields(count)).hasSize(Limits.ERRORS + 1).endsWith("too-many-errors");
        }
    }

    private static List<String> withUnknownFields(int count) {
        String fields =
                IntStream.range(0, count).mapToObj(i -> ", x" + i + ": 1").collect(Collectors.joining());
        return Fixtures.check("elements: [{id: a, " + Fixtures.SHELL + fields + "}]").errors().stream()
                .map(Problem::code)
                .toList();
    }
}
