package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts Debian's Chromium, which can then reach nothing but loopback. */
public final class HeadlessChromium {
    private HeadlessChromium() {}

    public static ChromeDriver start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                        "--window-size=1300,900");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                options);
    }

    /** Runs axe-core on the page. */
    public static void assertAccessible(ChromeDriver browser) throws IOException {
        try (InputStream script = HeadlessChromium.class.getResourceAsStream("/axe.min.js")) {
            browser.executeScript(new String(script.readAllBytes(), UTF_8));
        }
        assertThat((List<?>) browser.executeAsyncScript("""
                        axe.run().then(found => arguments[0](found.passes.length === 0
                            ? ['no rule ran'] : found.violations.map(each => each.id + ': ' + each.nodes[0].html)));
                        """))
                .as(browser.getCurrentUrl())
                .isEmpty();
    }
}
