package dev.proofload.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.proofload.server.Api;
import dev.proofload.server.Shells;
import io.quarkus.test.junit.QuarkusTest;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

@QuarkusTest
class AdministrationTest extends InBrowser {
    @Test
    void aTokenIsIssuedShownOnceAndRevoked() {
        String name = "gateway-" + UUID.randomUUID();
        browser.signIn(admin)
                .press("Administration")
                .type("[name=name]", name)
                .press("Issue token")
                .sees(".field .error", "Roles must list one or more");
        browser.click("[value=submitter]").click("[value=reviewer]").press("Issue token");
        Api issued = admin.with(browser.text(".secret"));
        assertThat(issued.read("/api/v1/me").get("roles").toString())
                .isEqualTo("[\"viewer\",\"submitter\",\"reviewer\"]");
        browser.screenshot("tokens").open("/admin/tokens");
        assertThat(browser.driver().getPageSource()).doesNotContain(issued.token());

        browser.click("[aria-label='Revoke " + name + "']")
                .driver()
                .switchTo()
                .alert()
                .accept();
        browser.sees("tbody tr:first-child", name, "Revoked");
        issued.get("/api/v1/me").expect(401);

        browser.press("Audit log")
                .type("[name=subject]", name + Keys.ENTER)
                .sees("tbody", "token.issued", "token.revoked");
        browser.press("Verify the chain").sees(".notice", "The chain is intact").screenshot("audit");
    }

    @Test
    void anEndpointIsAddedAndItsDeliveriesAreLogged() {
        // The test's provider has nothing at this path, so the delivery is refused.
        String url = provider.issuer() + "/hook-" + UUID.randomUUID();
        browser.signIn(admin).open("/admin/endpoints").type("[name=url]", url).click("[value='submission.ended']");
        browser.press("Add endpoint")
                .sees(".secret", "whsec_")
                .screenshot("endpoints")
                .press(url)
                .sees(".empty", "Nothing has been sent");
        admin.submit(Shells.design(Shells.newName(), "A", Shells.PASSING));
        await().atMost(Api.PATIENCE)
                .pollInSameThread()
                .until(() -> browser.open(browser.path()).text("main").contains("HTTP 404"));
        browser.sees("tbody", "submission.ended", "PENDING").screenshot("deliveries");

        browser.press("Callback endpoints")
                .press("Remove")
                .driver()
                .switchTo()
                .alert()
                .accept();
        browser.sees("tbody tr:first-child", url, "Removed");
    }
}
