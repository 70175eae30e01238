package dev.proofload.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.server.Api;
import dev.proofload.server.web.session.Sessions;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("store")
class SignInTest extends InBrowser {
    private static final String FORM = "application/x-www-form-urlencoded";

    @Test
    void aTokenOpensASessionUntilSigningOut() {
        browser.open("/?from=link").sees("h1", "Sign in").screenshot("sign-in");
        browser.type("[name=token]", "proofload_wrong")
                .press("Sign in with a token")
                .sees(".error", "unknown, expired or revoked");
        browser.type("[name=token]", admin.as("<b>viewer</b>", "viewer").token())
                .press("Sign in with a token");
        browser.sees(".who", "<b>viewer</b>");
        assertThat(browser.path()).isEqualTo("/?from=link");
        assertThat(browser.text("header nav")).doesNotContain("Administration");
        var cookie = browser.driver().manage().getCookieNamed(Sessions.COOKIE);
        assertThat(cookie.isHttpOnly()).isTrue();
        assertThat(cookie.getSameSite()).isEqualTo("Lax");
        String header = Sessions.COOKIE + "=" + cookie.getValue();
        admin.with(null).get("/api/v1/me", "Cookie", header).expect(200);

        browser.press("Sign out").sees("h1", "Sign in");
        admin.with(null).get("/api/v1/me", "Cookie", header).expect(401);
    }

    @Test
    void theCompanysProviderSignsInWithTheRolesOfItsGroups() {
        provider.signInNext(provider.claims("company-reviewer", "proofload-reviewer", "administrator"));
        browser.open("/review?verdict=FAIL")
                .press("Sign in with your company account")
                .sees(".who", "company-reviewer");
        assertThat(browser.path()).isEqualTo("/review?verdict=FAIL");
        browser.open("/admin/tokens").sees(".notice", "None of your roles allows this");

        // Signing out must also end what the provider vouched for.
        browser.press("Sign out").sees("h1", "Sign in");
        provider.signInNext(provider.claims("visitor", "staff"));
        browser.press("Sign in with your company account").sees(".notice", "none of Proofload's groups");
        browser.open("/designs").sees("h1", "Sign in");

        provider.signInNext(
                provider.claims("intruder", "proofload-administrator").put("aud", "another-application"));
        browser.open("/sign-in/company")
                .sees(".notice", "Company sign-in did not succeed")
                .open("/designs")
                .sees("h1", "Sign in");
    }

    @Test
    void revokingTheTokenEndsTheSession() {
        Api leaver = admin.as("leaver", "viewer");
        browser.signIn(leaver);
        admin.delete("/api/v1/tokens/"
                        + leaver.read("/api/v1/me").get("via").asText().replace("token:", ""))
                .expect(200);
        browser.open("/").sees("h1", "Sign in");
    }

    @Test
    void anotherSiteCannotActWithTheCookie() {
        String cookie = postSignIn("/").expect(303).header("Set-Cookie").replaceFirst(";.*", "");
        Api anonymous = admin.with(null);
        anonymous.upload("/sign-out", "", "Cookie", cookie).expect(403);
        anonymous
                .upload("/sign-out", "", "Cookie", cookie, "Sec-Fetch-Site", "same-site")
                .expect(403);
        anonymous
                .upload("/sign-out", "", "Cookie", cookie, "Origin", provider.issuer())
                .expect(403);
        anonymous
                .upload("/sign-in", "token=" + admin.token(), "Content-Type", FORM, "Sec-Fetch-Site", "cross-site")
                .expect(403);
        assertThat(anonymous.get("/", "Cookie", cookie).expect(200).header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
        anonymous
                .upload("/sign-out", "", "Cookie", cookie, "Origin", "http://" + server.getAuthority())
                .expect(303);
    }

    @Test
    void signingInNeverLeadsToAnotherSite() {
        for (String next : List.of(provider.issuer(), "//127.0.0.1:1", "/\\127.0.0.1:1", "/\t/127.0.0.1:1")) {
            assertThat(postSignIn(next).header("Location")).isEqualTo("/");
        }
    }

    @Test
    void aWrongAddressGetsAPage() {
        browser.signIn(admin)
                .open("/no-such-page")
                .sees(".notice", "There is no page at this address.")
                .screenshot("not-found");
    }

    private Api.Reply postSignIn(String next) {
        return admin.with(null)
                .upload("/sign-in", "token=" + admin.token() + "&next=" + Api.encoded(next), "Content-Type", FORM);
    }
}
