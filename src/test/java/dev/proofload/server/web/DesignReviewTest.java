package dev.proofload.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.server.Api;
import dev.proofload.server.Shells;
import dev.proofload.server.web.session.Sessions;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@QuarkusTest
class DesignReviewTest extends InBrowser {
    private static final String MARKUP = "<img src=x onerror=alert(1)>\"'{x}&amp;";

    @TempDir
    Path folder;

    private static String yaml(String name, String thickness) {
        return """
                design: %s
                revision: A
                standards: [asme-viii-1]
                elements:
                  - id: shell
                    kind: vessel-shell
                    material: {allowableStress: 20 ksi}
                    insideDiameter: 48 in
                    thickness: %s
                    jointEfficiency: 0.85
                    designPressure: 250 psi
                """.formatted(name, thickness);
    }

    @Test
    void uploadFailFixPassApprove() throws IOException {
        String name = Shells.newName();
        browser.signIn(admin.as("designer", "submitter", "reviewer"));
        browser.attach("[name=file]", Files.writeString(folder.resolve("shell.yaml"), yaml(name, "0.3125")));
        browser.sees("#result", "INVALID", "Nothing was checked")
                .screenshot("check-invalid")
                .press("Line 9");
        browser.driver().switchTo().activeElement().sendKeys("    thickness: " + Shells.FAILING);
        browser.click("#check")
                .sees("#result .finding.fail", "FAIL", "UG-27(c)(1)", "1.139")
                .screenshot("check-fail");
        assertThat(browser.all("#result .finding.fail .math-fraction")).isNotEmpty();
        assertThat(admin.gate(name, "A").has("submission"))
                .as("checking stores nothing")
                .isFalse();

        browser.press("Submit for review").sees(".release", "May not be released", "verdict is FAIL");
        String failed = browser.path();
        assertThat(browser.find("button[value=APPROVED]").isEnabled()).isFalse();

        browser.open("/")
                .attach("[name=file]", Files.writeString(folder.resolve("shell.yaml"), yaml(name, Shells.PASSING)));
        browser.sees("#result .heading", "PASS")
                .press("Submit for review")
                .sees(".release", "another reviewer must approve");
        assertThat(browser.find("button[value=APPROVED]").isEnabled()).isFalse();
        browser.press("Revisions and changes").sees("#input-changes", "thickness", Shells.FAILING, Shells.PASSING);
        browser.sees("#finding-changes", "FAIL", "1.139", "PASS", "0.712", "−0.427")
                .screenshot("history");

        browser.signIn(admin.as("checker", "reviewer"))
                .press("Review")
                .press(name)
                .sees(".release", "May not be released");
        browser.press("Approve").sees(".release", "May be released", "checker").screenshot("design-approved");
        assertThat(admin.gate(name, "A").get("open").asBoolean()).isTrue();
        browser.open("/review?design=" + name).sees(".empty", "No revision matches");

        browser.open(failed).sees("main", "superseded");
        assertThat(browser.text("main")).doesNotContain("May be released", "APPROVED");
    }

    @Test
    void aResultIsMarkedOnceItsInputChanges() {
        browser.signIn(admin)
                .type("[name=text]", yaml("PV-1", Shells.PASSING))
                .click("#check")
                .sees("#result", "PASS", "12.7");
        assertThat(browser.find(".out-of-date").isDisplayed()).isFalse();
        browser.find("[name=text]").sendKeys("    corrosionAllowance: 1/4 in");
        browser.sees("#result", "The input has changed").screenshot("check-stale");
        browser.choose("[data-units]", "us").sees("#result", "FAIL", "0.25");
        assertThat(browser.find(".out-of-date").isDisplayed()).isFalse();
    }

    @Test
    void aWaiverLetsAFailingDesignBeApprovedButNeverLookPassed() {
        String name = Shells.newName();
        admin.submit(Shells.design(name, "A", Shells.FAILING));
        browser.signIn(admin.as("checker", "reviewer"))
                .open("/review?design=" + name)
                .press(name)
                .press("Waive this finding");
        browser.type("[name=why]", "A burst test shows the margin.")
                .type("[name=until]", "12312999")
                .type("[name=maxUtilization]", "1.1");
        browser.press("Grant waiver")
                .sees(".waive .notice", "would have no effect")
                .screenshot("design-waiving");
        browser.type("[name=maxUtilization]", "1,2")
                .press("Grant waiver")
                .sees(".waive .error", "Highest utilization must be a number");
        browser.type("[name=maxUtilization]", "1.15")
                .press("Grant waiver")
                .sees(".waivers", "A burst test shows the margin.");
        browser.press("Approve")
                .sees(".release", "May be released, on the waivers")
                .sees("main > .heading", "FAIL");
        browser.sees(".finding.fail", "FAIL", "WAIVED").screenshot("design-waived");

        browser.press("Revoke").driver().switchTo().alert().accept();
        browser.sees(".release", "May not be released");
        assertThat(browser.all(".badge.approved")).isEmpty();
        assertThat(browser.open("/designs?design=" + name).sees("tbody", "FAIL").all(".badge.approved"))
                .isEmpty();
    }

    @Test
    void aDecisionIsOnTheInputThatThePageShowed() {
        String name = Shells.newName();
        admin.submit(Shells.design(name, "A", Shells.THICKER));
        browser.signIn(admin.as("checker", "reviewer"))
                .open("/designs?design=" + name)
                .press(name)
                .type("[name=comment]", "Looks right.");
        admin.submit(Shells.design(name, "A", Shells.PASSING));
        browser.press("Approve").sees(".release .form-notice", "not the latest input");
        assertThat(browser.find("[name=comment]").getDomProperty("value")).isEqualTo("Looks right.");
        assertThat(admin.gate(name, "A").get("approval").asText()).isEqualTo("NONE");

        browser.open("/review?design=" + name).press(name).press("Reject").sees(".release .error", "Comment is needed");
        browser.type("[name=comment]", "The upset case is missing.")
                .press("Reject")
                .sees(".release", "REJECTED", "The upset case is missing.");
    }

    @Test
    void namesThatHoldMarkupStayText() {
        ObjectNode design = Api.JSON
                .createObjectNode()
                .put("design", MARKUP)
                .put("revision", MARKUP)
                .put("title", MARKUP);
        ObjectNode shell = Shells.shell(MARKUP, Shells.FAILING);
        shell.putArray("loadCases").addObject().put("name", MARKUP);
        design.putArray("elements").add(shell).add(Shells.shell("other", Shells.PASSING));
        Api author = admin.as(MARKUP, "submitter");
        String route =
                "/api/v1/submissions?file=" + Api.encoded(MARKUP + ".json") + "&reference=" + Api.encoded(MARKUP);
        author.ended(author.upload(route, design.deepCopy().put(MARKUP, MARKUP).toString()));
        String id =
                author.ended(author.upload(route, design.toString())).get("id").asText();
        admin.post(
                        "/api/v1/waivers",
                        Shells.waiver(admin.gate(MARKUP, MARKUP))
                                .put("element", MARKUP)
                                .put("why", MARKUP))
                .expect(201);
        JsonNode stored =
                admin.read("/api/v1/designs?design=" + Api.encoded(MARKUP)).get("items");
        String page = "/designs/" + stored.get(1).get("id");

        browser.signIn(admin);
        for (String path : List.of(
                "/submissions",
                "/submissions/" + id,
                "/designs",
                "/review",
                "/designs/" + stored.get(0).get("id"),
                page,
                page + "?search=" + Api.encoded(MARKUP),
                page + "/history",
                "/admin/tokens",
                "/admin/audit",
                "/forms/" + Api.encoded(MARKUP).replace("+", "%20"))) {
            assertThat(browser.open(path).sees("main", MARKUP).all("main img"))
                    .as(path)
                    .isEmpty();
        }
        browser.open("/").type("[name=text]", design.toString()).click("#check").sees("#result", MARKUP);
        assertThat(browser.all("main img")).isEmpty();
    }

    @Test
    void aBatchAndALargeDesignArePaged() throws IOException {
        String prefix = Shells.newName() + "-";
        ObjectNode large = Api.JSON.createObjectNode().put("design", prefix + "large");
        var elements = large.putArray("elements");
        IntStream.range(0, 2100)
                .forEach(i -> elements.add(Shells.shell("ring-" + i, i == 2050 ? "1/4 in" : Shells.PASSING)));
        browser.signIn(admin)
                .attach(
                        "[name=file]",
                        Files.writeString(folder.resolve("batch.jsonl"), Shells.batch(prefix, 120) + large));
        browser.sees("#result", "This file is large").press("Submit for review").sees("main > .heading", "FAIL");
        browser.sees("#progress", "121 designs checked", "FAIL 13", "PASS 108")
                .sees(".pager", "1–50 of 121")
                .screenshot("submission");
        browser.choose("[name=verdict]", "PASS")
                .sees(".pager", "of 108")
                .press("Last")
                .sees(".pager", "101–108 of 108");

        browser.open(browser.path().replaceFirst("\\?.*", ""))
                .press(prefix + "large")
                .sees("#calculation", "ring-2050", "FAIL");
        browser.sees("#release", "May not be released")
                .sees("#calculation", "and 2,094 more")
                .screenshot("design-large");
        browser.type("[name=search]", "ring-77" + Keys.ENTER)
                .sees("#calculation h2", "ring-77")
                .press("ring-775")
                .sees("#calculation h2", "ring-775");
    }

    @Test
    void reportsDownloadWithTheSession() {
        String name = Shells.newName();
        admin.submit(Shells.design(name, "A", Shells.PASSING));
        browser.signIn(admin.as("reader", "viewer")).sees("main", "ask an administrator for the submitter role");
        browser.open("/designs?design=" + name).press(name).sees(".release", "May not be released");
        assertThat(browser.all(".release button")).isEmpty();
        String cookie = Sessions.COOKIE + "="
                + browser.driver().manage().getCookieNamed(Sessions.COOKIE).getValue();
        assertThat(browser.all(".downloads a"))
                .hasSize(5)
                .allSatisfy(link -> assertThat(admin.with(null)
                                .get(link.getDomAttribute("href"), "Cookie", cookie)
                                .expect(200)
                                .header("Content-Type"))
                        .containsIgnoringCase(link.getText().replace("xlsx", "sheet")));
    }
}
