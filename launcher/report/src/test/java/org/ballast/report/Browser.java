package org.ballast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH, kept off the network. */
final class Browser implements AutoCloseable {
    static final int DESKTOP = 1100;
    static final int PHONE = 390;

    /** Whatever has one of the first two colours of data. */
    private static final String MARKS_OF_DATA =
            "[fill='#0072b2'], [stroke='#0072b2'], [fill='#e69f00'], [stroke='#e69f00']";

    private static final Pattern REQUESTED_URL =
            Pattern.compile("\"Network.requestWillBeSent\".*\"request\":\\{.*?\"url\":\"([^\"]*)\"");

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    static Browser start() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions().setBinary(program("chromium"));
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run");
        options.addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    private static File program(String name) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
        if (!"1".equals(System.getenv("BALLAST_SKIP_NOTHING"))) {
            assumeTrue(found.isPresent(), name + " is not on the PATH");
        }
        return found.orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
    }

    /** Opens a report, and asserts what holds for all: no message, no request, every chart drawn, nothing off screen. */
    void open(Path report, int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        log(LogType.PERFORMANCE);
        driver.get(report.toUri().toString());

        assertThat(log(LogType.BROWSER)).as("the console").isEmpty();
        assertThat(requests()).containsExactly(report.toUri().toString());
        assertThat(texts("figure:not(:has(svg)) h3"))
                .as("charts without a drawing")
                .isEmpty();
        assertThat(texts(".panel:not(:has(%s))".formatted(MARKS_OF_DATA)))
                .as("panels without data")
                .isEmpty();
        assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(width);
    }

    /** Returns the text of each element that a CSS selector picks. */
    List<String> texts(String selector) {
        String script = "return [...document.querySelectorAll(arguments[0])].map(element => element.textContent)";
        return ((List<?>) driver.executeScript(script, selector))
                .stream().map(String::valueOf).toList();
    }

    private List<String> requests() {
        return log(LogType.PERFORMANCE).stream()
                .map(REQUESTED_URL::matcher)
                .filter(Matcher::find)
                .map(request -> request.group(1))
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    private List<String> log(String kind) {
        return driver.manage().logs().get(kind).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
