package dev.proofload.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.server.RunningServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of each {@code @QuarkusTest} that uses pages. A script error or a breach of the content policy fails it. */
public abstract class InBrowser extends RunningServer {
    protected Browser browser;

    @BeforeEach
    protected void openBrowser() {
        browser = new Browser(server);
    }

    @AfterEach
    protected void consoleIsClean() {
        if (browser != null) {
            assertThat(browser.complaints()).as("the browser's console").isEmpty();
        }
    }
}
