package dev.proofload.server.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.server.Shells;
import dev.proofload.server.web.InBrowser;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.Grid;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

@QuarkusTest
class WorkbenchPagesTest extends InBrowser {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private Bench bench;

    @Inject
    Versions versions;

    @Inject
    FileSets fileSets;

    @BeforeEach
    void open() {
        bench = new Bench(admin);
    }

    @AfterEach
    void close() {
        bench.close();
    }

    private static String pageOf(String draftRoute) {
        return draftRoute.replace("/api/v1", "/rules");
    }

    private boolean gateOpen(String name) {
        return admin.gate(bench.prefix + name, "A").get("open").asBoolean();
    }

    @Test
    void editALimitSeeAnApprovedDesignFlipPublishAndRollBack() {
        long first = bench.release(bench.startPack(10)).get("id").asLong();
        bench.author.submit(bench.design(MARKUP, "12 mm") + bench.design("thick", "20 mm"));
        bench.approve(MARKUP);
        browser.signIn(bench.author).open("/rules").type("[type=search]", "least wall for handling");
        browser.screenshot("rules-filtered").press("Least wall for handling").press(Bench.TABLE);
        browser.screenshot("rules-table").press("Edit in a new draft");

        browser.type("[aria-label='Row 2, column 2']", "15").sees("[data-save-state]", "Not saved");
        browser.press("Save").sees("[data-save-state]", "Saved").sees("#examination", "The rules compile");
        browser.screenshot("draft-grid").press("Impact and publish").sees("#decision", "Not ready");
        browser.screenshot("impact-not-run").press("Run the impact");

        browser.sees("#headline", "1 approved design would stop passing.");
        browser.sees("#designs tbody tr:first-child", MARKUP, "APPROVED", "FAIL", Bench.RULE, "0.833", "1.250");
        browser.sees(".wb-diff ins", "15").sees("#decision", "You have edited this draft");
        assertThat(browser.all("main img")).isEmpty();
        String impact = browser.screenshot("impact").path();
        browser.click("#designs .row-link").click(".wb-finding summary").sees(".wb-finding[open]", "15 mm");
        browser.screenshot("draft-trial-stored");

        browser.press("Sign out").signIn(bench.colleague).open(impact).press("Agree to this change");
        assertThat(gateOpen(MARKUP)).isTrue();
        browser.type("[name=reason]", "Dents " + MARKUP).press("Publish");
        browser.sees("tbody tr:first-child", "ACTIVE", "Dents " + MARKUP).screenshot("versions");
        assertThat(gateOpen(MARKUP)).isFalse();

        browser.type("[name=reason]", "Too strict").press("Roll back to version " + first);
        browser.sees("tbody tr:first-child", "ACTIVE", "Back to version " + first);
        assertThat(gateOpen(MARKUP)).isTrue();
        browser.press("Version " + (first + 1)).sees("main", "What rolling back to it would change");
        browser.screenshot("version");
    }

    @Test
    void aMistakeShowsAtItsLineAndANameComesFromThePanel() {
        String draft = bench.startPack(10);
        bench.put(draft, Bench.RULES, bench.rules().replace("t : thickness", "t : thicknes"));
        browser.signIn(bench.author).open(pageOf(draft)).sees("#examination", Bench.RULES + ":5");
        browser.screenshot("draft").press(Bench.RULES + ":5").sees("#examination", "Line 5", "thickness");
        browser.find(".ace_gutter-cell.ace_error");
        browser.screenshot("draft-editor");

        browser.driver().executeScript("ace.edit(document.querySelector('.wb-editor')).find('thicknes')");
        browser.click("[data-insert=thickness]").find(".ace_text-input").sendKeys(Keys.chord(Keys.CONTROL, "s"));

        browser.sees("#examination", "The rules compile");
        assertThat(bench.author.get(draft + "/files/" + Bench.RULES).text()).isEqualTo(bench.rules());
        browser.press("Try on a design").screenshot("draft-trial-empty");
        browser.type("[name=design]", bench.design("x", "9.5 mm")).press("Check it under the draft");
        browser.sees("#outcomes", "PASS", "FAIL", "1.053");
    }

    @Test
    void aGridTakesNewRowsAndAWorkbookAndKeepsWhatWasTypedOnARefusal() throws IOException {
        String draft = bench.startPack(10);
        String file = draft + "/files/" + Bench.TABLE;
        browser.signIn(bench.author).open(pageOf(draft) + "/file?path=" + Bench.TABLE);
        browser.press("+ Row")
                .type("[aria-label='Row 6, column 1']", "a, \"b\"")
                .press("Save");
        browser.sees("[data-save-state]", "Saved");
        assertThat(bench.author.get(file).text()).isEqualTo(Bench.table(10) + "\"a, \"\"b\"\"\",\n");

        Path workbook = Files.createTempFile("walls", ".xlsx");
        try {
            Files.write(
                    workbook, new Grid(List.of(List.of("part", "leastWall [mm]"), List.of("shell", "x7"))).workbook());
            browser.attach("[name=upload]", workbook)
                    .sees("#examination", "Line 2")
                    .find("tr.wb-faulty");
        } finally {
            Files.delete(workbook);
        }

        bench.put(draft, Bench.TABLE, Bench.table(11));
        browser.type("[aria-label='Row 2, column 2']", "8")
                .press("Save")
                .sees(".notice", "has changed since you opened it");
        assertThat(browser.find("[aria-label='Row 2, column 2']").getDomProperty("value"))
                .isEqualTo("8");
    }

    @Test
    void aNewPackStartsSoundAndFollowsAMovedBase() {
        browser.signIn(bench.author).open("/rules/drafts").screenshot("drafts");
        browser.type("#start [name=title]", MARKUP).press("Start a draft").sees("h1", MARKUP);
        browser.screenshot("draft-empty").type("[name=pack]", "acme").press("Add pack");
        browser.sees(".wb-diff", "rules/acme/pack.yaml").sees("#examination", "The rules compile");
        String draft = browser.path();

        bench.release(bench.startPack(10));

        browser.open(draft).press("Bring it up to date").sees("#files", "works");
        assertThat(browser.all(".notice.caution")).isEmpty();
        assertThat(browser.all(".wb-diff")).hasSize(4);
    }

    @Test
    void aViewerBrowsesAndSeesWhatAnUpgradeBrings() {
        browser.signIn(admin.as("viewer", "viewer")).open("/rules").screenshot("rules");
        browser.open("/rules/rule?id=" + Shells.RULE).sees("main", "UG-27(c)(1)", "Expects");
        assertThat(browser.all(".wb-formulas .math-fraction")).isNotEmpty();
        assertThat(browser.text("main")).doesNotContain("Edit in a new draft");
        browser.screenshot("rule").click("table a").sees(".ace_content", "case");

        FileSet installed = fileSets.get(versions.builtIn());
        try {
            versions.install(installed.with("standards/method/new.csv", "name\nvalue\n"));
            browser.open("/rules").press("See the difference").sees(".wb-diff", "standards/method/new.csv");
            browser.screenshot("upgrade");
        } finally {
            versions.install(installed);
        }
    }
}
