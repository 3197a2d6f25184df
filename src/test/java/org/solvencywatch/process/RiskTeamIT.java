package org.solvencywatch.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.notify.TestMailServer;
import org.solvencywatch.testing.HeadlessChromium;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.OpenIdProviderProcess;
import org.solvencywatch.testing.TestCertificates;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

/** A risk team's day, with the packaged service and a real browser, OpenID provider and mail server. */
@EnabledIfSystemProperty(named = "interop", matches = "true", disabledReason = OpenIdProviderProcess.NEEDS)
class RiskTeamIT {
    private static final String BORROWER = "99000011";
    private static final String SECOND = "99000028";
    private static final String STRANGER = "99000034";
    private static final String NOTE = "<img src=x onerror=alert(1)> Просимо план";

    @TempDir
    Path folder;

    private ChromeDriver browser;

    @BeforeEach
    void openBrowser() {
        browser = HeadlessChromium.start();
    }

    @AfterEach
    void closeBrowser() {
        browser.quit();
    }

    @Test
    void anAnalystGoesFromAPortfolioToANoteThatAViewerCanOnlyRead() throws Exception {
        Map<String, String> settings = JarProcess.settings("NOTIFY", "notify.yml");
        String url = "http://127.0.0.1:" + settings.get("SOLVENCY_HTTP_PORT");
        try (OpenIdProviderProcess provider = new OpenIdProviderProcess(folder, url);
                RecordingWebhook webhook = new RecordingWebhook();
                TestMailServer mail = new TestMailServer(TestCertificates.in(folder))) {
            Files.writeString(folder.resolve("notify.yml"), """
                    destinations: {risk: %s, team: %s}
                    subscriptions:
                      - {to: risk, portfolio: loans, wait: 1s}
                      - {to: team, portfolio: loans, wait: 1s}
                    """.formatted(webhook.destination(), mail.destination()));
            String[] run =
                    Stream.concat(Stream.of("run"), provider.flags().stream()).toArray(String[]::new);
            try (JarProcess service = new JarProcess(folder, settings, run)) {
                service.awaitReady();
                browser.get(url + "/portfolios");
                provider.signIn(browser, "analyst");
                uploadPortfolio();
                provider.signOut(browser);

                assertThat(service.post("/api/v1/filings", insolvent(), provider.bearer("admin"))
                                .statusCode())
                        .isEqualTo(202);
                service.eventually(() -> {
                    assertThat(TestJson.fields(webhook.events(), "company_id")).containsOnly(BORROWER, SECOND);
                    assertThat(String.join("", mail.texts()))
                            .contains(BORROWER, SECOND)
                            .doesNotContain(STRANGER);
                });

                Matcher link = Pattern.compile("http\\S+/inbox\\S+")
                        .matcher(mail.texts().get(0));
                assertThat(link.find()).isTrue();
                browser.get(link.group());
                provider.signIn(browser, "analyst");
                takeTheCaseAndLeaveANote();
                closeTheOtherFromTheInbox(url);
                assertThat(service.tail("actions"))
                        .extracting(action -> action.get("actor_id").asText())
                        .hasSize(4)
                        .containsOnly("id-of-analyst");

                provider.signOut(browser);
                browser.get(url + "/companies/" + BORROWER);
                provider.signIn(browser, "viewer");
                assertAViewerOnlyReads(url);
                assertThat(service.tail("actions")).hasSize(4);
            }
        }
    }

    private static String insolvent() {
        return Stream.of(BORROWER, SECOND, STRANGER)
                .map(code -> TestFiling.report("2025Q4")
                        .company(code)
                        .closing(TestFiling.UNCOVERED)
                        .income(TestFiling.LOSS))
                .map(filing -> EventJson.line(EventJson.of(EventMapper.of(filing.sent()))))
                .collect(joining());
    }

    private void uploadPortfolio() throws IOException {
        Path file = Files.writeString(
                folder.resolve("кредити.csv"),
                "Код ЄДРПОУ;Заборгованість, грн\n" + BORROWER + ";1 500 000,00\n" + SECOND + ";20 000,00\n12345679;\n",
                Charset.forName("windows-1251"));
        find("#portfolio-form [name=name]").sendKeys("loans");
        find("#portfolio-form [name=file]").sendKeys(file.toString());
        find("#save-portfolio").click();
        awaitText("#outcome h2", "Borrowers: 3. Our exposure: UAH 1.5 m");
        assertThat(find("#bad-check-digit").getText()).contains("12345679");
        HeadlessChromium.assertAccessible(browser);
    }

    private void takeTheCaseAndLeaveANote() throws IOException {
        awaitText("#found", "Companies with news: 2");
        browser.findElement(By.partialLinkText(BORROWER)).click();
        find("#take").click();
        awaitText("#case-assignee", "Assigned to analyst");
        find("#case textarea").sendKeys(NOTE);
        find("#save-case").click();
        awaitText(".case-note", NOTE);
        assertThat(find("#case").getText()).contains("In review", "our exposure is UAH 1,500 thousand");
        HeadlessChromium.assertAccessible(browser);
    }

    private void closeTheOtherFromTheInbox(String url) throws IOException {
        browser.get(url + "/inbox?portfolio=loans&assigned=nobody");
        assertThat(find("#bulk").isDisplayed()).isFalse();
        find(".tick-all").click();
        assertThat(find("#bulk b").getText()).isEqualTo("Ticked 1");
        HeadlessChromium.assertAccessible(browser);
        find("#bulk option[value=CLOSED]").click();
        find("#save-case").click();
        awaitText("#found", "Companies with news: 0");
        browser.findElement(By.linkText("Mine")).click();
        awaitText("tr.company .assignee", "analyst");
    }

    private void assertAViewerOnlyReads(String url) throws IOException {
        assertThat(find("#case-history").getText()).contains("analyst", NOTE);
        browser.manage().window().setSize(new Dimension(360, 800));
        for (String path :
                List.of("/", "/overview", "/cases", "/portfolios", "/portfolios/loans", "/companies/" + BORROWER)) {
            browser.get(url + path + "?portfolio=loans");
            assertThat(
                            browser.findElements(
                                    By.cssSelector(
                                            "main form[method=post]:is([action^='/cases'], [action^='/portfolios']), main [type=checkbox], main img")))
                    .as(path)
                    .isEmpty();
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .as(path)
                    .isEqualTo(true);
            HeadlessChromium.assertAccessible(browser);
        }
        assertThat(browser.executeAsyncScript(
                        "fetch('/cases', {method: 'POST', body: new URLSearchParams({company: arguments[0] + ':0:0', take: 1})}).then(reply => arguments[1](reply.status))",
                        BORROWER))
                .isEqualTo(403L);
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private void awaitText(String selector, String text) {
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(find(selector).getText().replace('\u00a0', ' '))
                        .isEqualTo(text));
    }
}
