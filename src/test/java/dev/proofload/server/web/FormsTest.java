package dev.proofload.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.kinds.Kinds;
import dev.proofload.server.Shells;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@QuarkusTest
class FormsTest extends InBrowser {
    private static String field(String path) {
        return "[name=\"elements.1." + path + "\"]";
    }

    private static String errorOf(String path) {
        return "[data-path=\"elements.1." + path + "\"] > .error";
    }

    @Test
    void errorsStandBesideTheirFieldAndNothingTypedIsLost() {
        browser.signIn(admin).press("vessel-shell").sees("h1", "vessel-shell").screenshot("form-empty");
        browser.type(field("insideDiameter"), "48 in")
                .type(field("thickness"), "0.5")
                .type(field("jointEfficiency"), "0.85");
        browser.type(field("designPressure"), "250 psi").type(field("material"), "<b>mithril</b>" + Keys.ENTER);
        browser.sees(errorOf("thickness"), "unit")
                .sees(errorOf("material"), "<b>mithril</b>")
                .screenshot("form-errors");

        browser.type(field("thickness"), "0.5 in").type(field("material"), "").click(".properties summary");
        browser.type(field("material.allowableStress"), "20 ksi" + Keys.ENTER).sees("#result", "PASS", "0.712");
        assertThat(browser.all("#design .error")).isEmpty();

        browser.press("Submit for review").sees(".identity .error", "Design number is needed");
        String name = Shells.newName();
        browser.type("[name=design]", name)
                .type("[name=revision]", "010")
                .press("Submit for review")
                .sees("h1", name + " rev 010");
        assertThat(browser.text(".facts")).contains("asme-viii-1@").doesNotContain("aisc-360");
        assertThat(admin.gate(name, "010").get("verdict").asText()).isEqualTo("PASS");
    }

    /** A 2 m span with 10 kN at its middle has a moment of 5 kN·m, so 60 MPa in a rectangle of 50 by 100 mm. */
    @Test
    void listsGrowAndShrinkAndBlocksNest() {
        browser.signIn(admin).open("/forms/beam").type(field("length"), "2 m").type(field("material"), "A36");
        browser.click(field("section"));
        browser.choose(field("section.shape"), "rectangle")
                .type(field("section.width"), "50 mm")
                .type(field("section.depth"), "100 mm");
        browser.press("Add to supports")
                .type(field("supports.2.position"), "<wrong>")
                .press("Add to supports");
        browser.type(field("supports.3.position"), "2 m").type(field("supports.1.position"), "0 m");
        browser.choose(field("supports.1.type"), "pinned").choose(field("supports.3.type"), "pinned");
        browser.press("Add to loads")
                .type(field("loads.1.position"), "1 m")
                .type(field("loads.1.force"), "10 kN" + Keys.ENTER);
        browser.sees(errorOf("supports.2.position"), "<wrong>").screenshot("form-lists");

        browser.click("[aria-label='Remove supports 2']").gone(field("supports.3.position"));
        assertThat(browser.find(field("supports.2.position")).getDomProperty("value"))
                .isEqualTo("2 m");
        browser.click("#check")
                .sees("#result", "Checks:")
                .screenshot("form-result")
                .press("Inputs, defaults and values")
                .sees("#result .pairs", "60 MPa");
        assertThat(browser.all("#result .plot")).isNotEmpty();
    }

    @Test
    void everyKindHasAFormThatNamesWhatIsMissing() {
        browser.signIn(admin);
        for (String kind : Kinds.all().keySet()) {
            browser.open("/forms/" + kind).click("#check").sees("#result .heading", "INVALID");
            assertThat(browser.all("#design .error.placed")).as(kind).hasSameSizeAs(browser.all("#result .errors li"));
        }
    }

    @Test
    void everyExampleOpensAndIsChecked() {
        List<String> files = browser.signIn(admin).screenshot("check-empty").all("[data-example]").stream()
                .map(WebElement::getText)
                .toList();
        assertThat(files).contains("air-receiver.yaml", "dryer-skid.xlsx", "shell-family.csv");
        for (String file : files) {
            browser.open("/").press(file).sees("#result", "Checks:").screenshot("example-" + file);
            assertThat(browser.text("#result")).as(file).doesNotContain("INVALID");
        }
        admin.get("/examples/..%2Fpom.xml").expect(404);
    }
}
