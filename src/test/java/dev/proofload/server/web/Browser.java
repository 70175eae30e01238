package dev.proofload.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.proofload.server.Api;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium, used as a person would use it. Every look-up waits for the page to catch up. */
public final class Browser {
    private static final int WIDTH = 1360;
    private static final int HEIGHT = 900;
    private static @Nullable ChromeDriver shared;

    private final ChromeDriver driver;
    private final URI server;

    /** All tests share one process, and each starts signed out. */
    Browser(URI server) {
        this.server = server;
        driver = started();
        driver.get("about:blank");
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        complaints();
    }

    private static synchronized ChromeDriver started() {
        if (shared == null) {
            File chromium = program("proofload.test.chromium", "chromium", "chromium-browser", "google-chrome");
            File chromedriver = program("proofload.test.chromedriver", "chromedriver");
            var options = new ChromeOptions()
                    .setBinary(chromium)
                    .addArguments(
                            "--headless",
                            "--disable-gpu",
                            "--disable-quic",
                            "--no-first-run",
                            "--disable-dev-shm-usage",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                            "--hide-scrollbars",
                            "--lang=en-US");
            if (System.getProperty("user.name").equals("root")) {
                // Chromium does not start as root otherwise.
                options.addArguments("--no-sandbox");
            }
            options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
            shared = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(chromedriver)
                            .withTimeout(Api.PATIENCE)
                            .build(),
                    options);
            Runtime.getRuntime().addShutdownHook(new Thread(shared::quit));
            resize(shared, HEIGHT);
        }
        return shared;
    }

    private static File program(String setting, String... names) {
        Optional<File> found = Optional.ofNullable(System.getProperty(setting))
                .map(File::new)
                .or(() -> Stream.of(names)
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(folder -> new File(folder, name)))
                        .filter(File::canExecute)
                        .findFirst());
        if (found.isEmpty()) {
            String message = names[0] + " is not on PATH; install it, or name it with -D" + setting + "=FILE";
            assertThat(System.getenv("CI")).as(message).isNotEqualTo("true");
            System.err.println("Browser test SKIPPED: " + message);
            Assumptions.abort(message);
        }
        return found.orElseThrow();
    }

    private static void resize(ChromeDriver driver, long height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", WIDTH, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public ChromeDriver driver() {
        return driver;
    }

    public Browser open(String path) {
        driver.get(server.resolve(path).toString());
        return this;
    }

    /** Signs in with the client's token, and arrives at the start page. */
    public Browser signIn(Api client) {
        return open("/sign-in")
                .type("[name=token]", String.valueOf(client.token()))
                .press("Sign in with a token")
                .sees(".who", "Sign out");
    }

    /** The address without the server. */
    public String path() {
        return driver.getCurrentUrl().replaceFirst("^http://[^/]*", "");
    }

    public WebElement find(String selector) {
        return waitFor(() -> driver.findElement(By.cssSelector(selector)));
    }

    /** Those that are there now, without waiting. */
    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public String text(String selector) {
        return waitFor(() -> driver.findElement(By.cssSelector(selector)).getText());
    }

    /** Waits until the elements' visible text holds all of these. */
    public Browser sees(String selector, String... texts) {
        return eventually(
                () -> assertThat(all(selector).stream().map(WebElement::getText).collect(Collectors.joining("\n")))
                        .contains(texts));
    }

    /** Waits until nothing matches. */
    public Browser gone(String selector) {
        return eventually(() -> assertThat(all(selector)).as(selector).isEmpty());
    }

    public Browser click(String selector) {
        return eventually(() -> clickInView(driver.findElement(By.cssSelector(selector))));
    }

    /** Clicks the first visible button, link or summary with exactly this text. */
    public Browser press(String label) {
        By labelled = By.xpath("//*[self::button or self::a or self::summary][normalize-space()=\"" + label + "\"]");
        return eventually(() -> clickInView(driver.findElements(labelled).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow(() -> new AssertionError("nothing to press is labelled " + label))));
    }

    /** Replaces what a field holds. */
    public Browser type(String selector, String text) {
        return eventually(() -> {
            WebElement field = driver.findElement(By.cssSelector(selector));
            field.clear();
            field.sendKeys(text);
        });
    }

    public Browser choose(String selector, String value) {
        return click(selector + " option[value=\"" + value + "\"]");
    }

    public Browser attach(String selector, Path file) {
        find(selector).sendKeys(file.toAbsolutePath().toString());
        return this;
    }

    /** Saves the whole page as {@code target/screenshots/NAME.png}. */
    public Browser screenshot(String name) {
        resize(
                driver,
                ((Number) driver.executeScript("return Math.min(4000, document.documentElement.scrollHeight)"))
                        .longValue());
        try {
            Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        resize(driver, HEIGHT);
        return this;
    }

    /** The console's errors since the last call, but for the 4xx answers by which the server refuses something. */
    public List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*(status of|Status Error Code) 4\\d\\d.*")
                        || message.matches("\\S*/(assets|webjars)/\\S* - Failed.*"))
                .toList();
    }

    /** The driver would not scroll to what lies under a bar that sticks to the window's edge. */
    private void clickInView(WebElement element) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'nearest'})", element);
        element.click();
    }

    private Browser eventually(Runnable step) {
        return waitFor(() -> {
            step.run();
            return this;
        });
    }

    private <T> T waitFor(Supplier<T> step) {
        var result = new AtomicReference<T>();
        await().atMost(Duration.ofSeconds(Long.getLong("proofload.test.patience", 90)))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .untilAsserted(() -> {
                    try {
                        assertThat(
                                        driver.executeScript(
                                                "return document.readyState == 'complete' && !document.querySelector('.htmx-settling, .htmx-added')"))
                                .isEqualTo(true);
                        result.set(step.get());
                    } catch (WebDriverException notYet) {
                        throw new AssertionError(notYet.getRawMessage() + " at " + path(), notYet);
                    }
                });
        return result.get();
    }
}
