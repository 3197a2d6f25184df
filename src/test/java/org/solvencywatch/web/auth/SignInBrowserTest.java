package org.solvencywatch.web.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.HeadlessChromium;
import org.solvencywatch.testing.OpenIdProviderProcess;

/** The code flow in Chromium, where SameSite cookies and the content security policy are enforced. */
@EnabledIfSystemProperty(named = "interop", matches = "true", disabledReason = OpenIdProviderProcess.NEEDS)
class SignInBrowserTest {
    private static final String DEEP_LINK = "/watchlist?q=%D0%92%D0%B5%D1%80%D0%B1%D0%B0+%26+Co&sort=name";

    private ChromeDriver browser;

    @TempDir
    static Path folder;

    private static OpenIdProviderProcess provider;
    private static GuardedConsole console;

    @BeforeAll
    static void start() throws IOException {
        int port = LoopbackPorts.freePort(0);
        provider = new OpenIdProviderProcess(folder, GuardedConsole.urlAt(port));
        console = new GuardedConsole(folder, port, provider.flags());
    }

    @AfterAll
    static void stop() {
        provider.close();
        console.close();
    }

    @BeforeEach
    void openBrowser() {
        browser = HeadlessChromium.start();
    }

    @AfterEach
    void closeBrowser() {
        browser.quit();
    }

    @Test
    void aLinkSurvivesSignInAndSignOutEndsTheSession() {
        browser.get(console.url(DEEP_LINK));
        assertThat(browser.getCurrentUrl()).startsWith(provider.issuer());
        provider.signIn(browser, "analyst");
        assertThat(browser.getCurrentUrl()).isEqualTo(console.url(DEEP_LINK));
        assertThat(find("main [name=q]").getDomProperty("value")).isEqualTo("Верба & Co");
        assertThat(find("#user").getText()).isEqualTo("analyst (analyst)");

        // The session ends while a page is open, and its search form is used. The provider still knows the user.
        browser.manage().deleteCookieNamed("solvency_session");
        find(".find input").sendKeys("later\n");
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> "later".equals(find("main [name=q]").getDomProperty("value")));

        provider.signOut(browser);
        browser.get(console.url("/alerts"));
        provider.signIn(browser, "guest");
        assertThat(find("main").getText()).contains("You signed in as guest, but this account has no role here");
        assertThat(find(".top").getCssValue("display"))
                .as("styled with no session")
                .isEqualTo("flex");

        provider.signOut(browser);
        find("#provider").click();
        provider.signIn(browser, "viewer");
        assertThat(find("#user").getText()).isEqualTo("viewer (viewer)");
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }
}
