package dev.proofload;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may depend only on those before it. */
    private static final List<String> LAYERS = List.of(
            "text",
            "units",
            "tables",
            "fields",
            "design",
            "analysis",
            "kinds",
            "formula",
            "result",
            "rules",
            "check",
            "reference",
            "input",
            "starter",
            "schema",
            "cases",
            "waivers",
            "report",
            "sizing",
            "impact",
            "server",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.proofload");

    @Test
    void everyPackageIsALayer() {
        assertThat(SOURCE.stream()
                        .map(type -> type.getPackageName().split("\\.")[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @Test
    void layersDependOnlyOnThoseBeforeThem() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] later = LAYERS.subList(i + 1, LAYERS.size()).stream()
                    .map(ArchitectureTest::layer)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(layer(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @Test
    void onlyRulesKnowDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage(layer("rules"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(SOURCE);
    }

    @Test
    void onlyTheServerKnowsQuarkus() {
        noClasses()
                .that()
                .resideOutsideOfPackage(layer("server"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..")
                .check(SOURCE);
    }

    @Test
    void analysesTouchNoFiles() {
        noClasses()
                .that()
                .resideInAPackage(layer("analysis"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio..", "com.fasterxml..")
                .check(SOURCE);
    }

    private static String layer(String name) {
        return "dev.proofload." + name + "..";
    }
}
