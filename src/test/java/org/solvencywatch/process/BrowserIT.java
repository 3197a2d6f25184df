package org.solvencywatch.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.HeadlessChromium;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.PackedFiles;
import org.solvencywatch.testing.TestFiling;

/** A risk officer's way through the console, in Chromium. */
@EnabledIfSystemProperty(
        named = "interop",
        matches = "true",
        disabledReason = "needs -Pinterop, and Chromium with its driver")
class BrowserIT {
    private static final String TOKEN = "a-made-up-token-for-tests";
    private static final String[] BEARER = {"Authorization", "Bearer " + TOKEN};
    private static final String SCRIPT = "<script>alert(1)</script>";
    private static final List<String> PAGES =
            List.of("/", "/overview", "/watchlist", "/alerts", "/warnings", "/upload", "/rejected");

    @TempDir
    Path folder;

    private JarProcess service;
    private ChromeDriver browser;

    @BeforeEach
    void start() throws Exception {
        service = new JarProcess(folder, JarProcess.settings("HTTP_TOKEN", TOKEN), "run");
        browser = HeadlessChromium.start();
        service.awaitReady();
    }

    @AfterEach
    void stop() {
        Stream.of(service).filter(Objects::nonNull).forEach(JarProcess::close);
        Stream.of(browser).filter(Objects::nonNull).forEach(ChromeDriver::quit);
    }

    @Test
    void fromAnUploadToItsAlertTheWatchlistAndTheCompany() throws Exception {
        browser.get(service.url("/upload"));
        assertThat(find(".top").getCssValue("display"))
                .as("styled before sign-in")
                .isEqualTo("flex");
        HeadlessChromium.assertAccessible(browser);
        find("[name=token]").sendKeys(TOKEN + "\n");
        awaitText("#latest-alerts", "None yet");
        for (String empty : PAGES) {
            browser.get(service.url(empty));
            assertThat(find("main").getText()).as(empty).containsPattern("yet|Nothing was rejected");
            HeadlessChromium.assertAccessible(browser);
        }

        browser.get(service.url("/upload"));
        Path filings = DemoFilingsFile.write(
                folder.resolve("filings.jsonl"),
                Stream.of(
                        report("2025Q4")
                                .company("1")
                                .named(SCRIPT, "10.11")
                                .closing(TestFiling.UNCOVERED)
                                .income(TestFiling.LOSS)
                                .stating("<i>fact=1")
                                .sent(),
                        report("2025Q4")
                                .company("2")
                                .named("=1+1", "47.11")
                                .closing(SOUND)
                                .income(TestFiling.PROFIT)
                                .sent(),
                        report("2025Q3")
                                .company("3")
                                .named("ТОВ «Верба» " + "Д".repeat(300), "\"><img src=x>")
                                .closing(SOUND)
                                .sent()));
        find("#files").sendKeys(filings + "\n" + Files.writeString(folder.resolve("notes.txt"), "no filing"));
        find("#upload button").click();
        awaitText("main", "Reports: 3", "Refused 1", "notes.txt", SCRIPT, "Supercritical insolvency");
        HeadlessChromium.assertAccessible(browser);
        find("#publish").click();
        awaitText("#outcome", "Accepted 3, passed over 0, refused 1", "notes.txt", SCRIPT);
        awaitText("#latest-alerts", SCRIPT, "Supercritical insolvency", "Signs found");
        HeadlessChromium.assertAccessible(browser);
        browser.executeScript("""
                const dropped = new DataTransfer();
                dropped.items.add(new File([arguments[0]], 'dropped.jsonl'));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: dropped, bubbles: true}));
                """, Files.readString(DemoFilingsFile.write(folder)));
        awaitText("#preview", "dropped.jsonl");
        find("#publish").click();
        awaitText("#outcome", "dropped.jsonl", "refused 0");
        find("#options summary").click();
        find("[name=company]").sendKeys("40");
        find("[name=period]").sendKeys("2025Q1");
        find("#files")
                .sendKeys(Files.write(
                                folder.resolve("форми.zip"),
                                PackedFiles.zip("баланс", PackedFiles.workbook("Код рядка;На кінець\n1195;5")))
                        .toString());
        find("#upload button").click();
        awaitText("#preview", "форми.zip!баланс", "00000040");
        find("[name='company.0']").clear();
        find("[name='company.0']").sendKeys("4\n");
        awaitText("#preview", "00000004", "read as 00000040");
        find("#publish").click();
        awaitText("#outcome", "форми.zip!баланс", "00000004", "Accepted 1");
        assertAReportCanBeWithdrawn();

        assertTheInboxIsLiveCanBePausedAndMarkedAsSeen();
        assertBackWorksAfterPastingCodes();
        find("header [name=q]").sendKeys("вЕРБА ддд\n");
        awaitText("#found", "Companies: 1");
        find("main [name=q]").clear();
        find("[name=verdict] [value=SUPERCRITICAL]").click();
        find(".more summary").click();
        find("[name=codes]").sendKeys("1\n2\n404");
        find("#apply").click();
        awaitText("main", "00000404", "Companies: 1", SCRIPT);
        assertExportsKeepText();
        find("tr.company a").click();
        awaitText("#standing", "Supercritical insolvency");
        assertThat(browser.executeScript(
                        "return document.getElementById('changes').getBoundingClientRect().top < innerHeight"))
                .isEqualTo(true);
        assertThat(printedPages()).isBetween(1L, 2L);
        assertTheWayOutClearsTheStatusAndAHryvniaLessDoesNot();
        find("#view").click();
        awaitText(
                "#workings", "1030 + 1035 + 1160 + 1165 - 1695", "0 + 0 + 0 + 10 - 100", "80 / 100", "(80 - 100) / 80");
        assertThat(find("h1").getText()).isEqualTo(SCRIPT);
        assertThat(browser.findElements(By.cssSelector("#trend figure .missed")))
                .hasSize(3);
        awaitText("main", "Indicative recovery", "Altman 1983", "Trade payables", "<i>fact", "Signs found");
        assertThat(printedPages()).isGreaterThan(2);
        HeadlessChromium.assertAccessible(browser);
        browser.findElement(By.linkText("Українська")).click();
        awaitText("#workings", "Ознаки надкритичної неплатоспроможності", "0,800");

        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        for (String path : Stream.concat(
                        PAGES.stream(),
                        Stream.of(
                                "/inbox?since=all&sector=C",
                                "/companies/1?view=full",
                                "/companies/3",
                                "/what-if?company=1&step1=new_equity&step1.amount=5&add=merger",
                                "/shock?portfolio=loans&sales_fall=90&variable_costs=0",
                                "/watchlist?q=верба"))
                .toList()) {
            browser.get(service.url(path));
            assertThat(find("html").getDomAttribute("lang")).isEqualTo("uk");
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .as(path + " fits a phone")
                    .isEqualTo(360L);
            assertThat(browser.findElements(By.cssSelector("body script, body img, body i")))
                    .as(path)
                    .isEmpty();
            HeadlessChromium.assertAccessible(browser);
        }
        assertThat(browser.manage().logs().get("browser").getAll())
                .allMatch(entry -> entry.getMessage().contains("401 (Unauthorized)"));
    }

    /** Starts and ends on the page of the supercritical company. */
    private void assertTheWayOutClearsTheStatusAndAHryvniaLessDoesNot() throws Exception {
        awaitText("#way-out", "a debt write-off of UAH 20 thousand");
        find("#try-debt-relief").click();
        awaitText("#effect", "The risk status clears");
        assertThat(find("[name='step1.amount']").getDomProperty("value")).isEqualTo("20");
        HeadlessChromium.assertAccessible(browser);
        assertThat(printedPages()).isBetween(1L, 2L);
        find("[name='step1.amount']").clear();
        find("[name='step1.amount']").sendKeys("19.999\n");
        awaitText("#effect", "The risk status stays: Supercritical insolvency");
        find("#attach").click();
        awaitText("#case-history", "Write off 19.999", "Open the plan");

        service.send(
                "PUT",
                "/api/v1/portfolios/loans",
                HttpRequest.BodyPublishers.ofString("edrpou;exposure\n1;5\n2;700\n404;1"),
                HttpResponse.BodyHandlers.discarding(),
                BEARER);
        browser.get(service.url("/portfolios/loans"));
        find("[name=sales_fall]").sendKeys("90");
        find("[name=variable_costs]").sendKeys("0\n");
        awaitText("#shock-result", "Companies that would worsen: 1", "=1+1", "700.0", "No balance sheet is on file: 1");
        HeadlessChromium.assertAccessible(browser);
        browser.get(service.url("/companies/1"));
    }

    private void assertAReportCanBeWithdrawn() throws Exception {
        service.eventually(() ->
                assertThat(service.get("/companies/4", BEARER).statusCode()).isEqualTo(200));
        browser.get(service.url("/companies/4"));
        find("#withdraw").click();
        awaitText("#effect", "only report");
        HeadlessChromium.assertAccessible(browser);
        find("[name=reason]").sendKeys(SCRIPT);
        find("#withdrawal button").click();
        awaitText("#case-history", "shared token", "Withdrew the report for 2025Q1", SCRIPT);
    }

    private void assertTheInboxIsLiveCanBePausedAndMarkedAsSeen() throws Exception {
        browser.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Kolkata"));
        service.eventually(
                () -> assertThat(service.get("/api/v1/status", BEARER).body()).contains("\"caught_up\":true"));
        browser.findElement(By.linkText("To review")).click();
        awaitText("#news", SCRIPT, "Current assets cover 80% of current liabilities", "UTC+5:30");
        HeadlessChromium.assertAccessible(browser);
        find("#seen").click();
        awaitText("#news", "Companies with news: 0", "UTC+5:30");

        find("#pause").click();
        Path later = DemoFilingsFile.write(
                folder.resolve("later.jsonl"),
                Stream.of(report("2025Q4")
                        .company("5")
                        .closing(TestFiling.UNCOVERED)
                        .income(TestFiling.LOSS)
                        .sent()));
        service.post("/api/v1/filings", Files.readString(later), BEARER);
        service.eventually(() ->
                assertThat(service.get("/api/v1/inbox?codes=5", BEARER).body()).contains("00000005"));
        await().during(Duration.ofSeconds(3))
                .atMost(JarProcess.PATIENCE)
                .pollInSameThread()
                .until(() -> !find("#news").getText().contains("00000005"));
        find("#pause").click();
        awaitText("#news", "00000005");
    }

    private void assertBackWorksAfterPastingCodes() {
        for (int count : new int[] {200, 2000}) {
            browser.findElement(By.linkText("Companies")).click();
            find(".more summary").click();
            browser.executeScript(
                    "arguments[0].value = arguments[1]",
                    find("[name=codes]"),
                    "1\n"
                            + IntStream.range(0, count)
                                    .mapToObj(i -> 70_000_000 + i + "\n")
                                    .collect(joining()));
            find("#apply").click();
            awaitText("#found", "Companies: 1");
            find("tr.company a").click();
            awaitText("#standing", "Supercritical");
            browser.navigate().back();
            awaitText("main", "Companies: 1", count + " of your codes");
        }
    }

    private long printedPages() {
        String pdf = new String(
                Base64.getDecoder().decode((String)
                        browser.executeCdpCommand("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69))
                                .get("data")),
                StandardCharsets.ISO_8859_1);
        return Pattern.compile("/Type\\s*/Page\\b").matcher(pdf).results().count();
    }

    /** Runs all of axe-core's rules on the page as it is now. */
    private void assertExportsKeepText() throws Exception {
        String link = browser.findElement(By.linkText("Export CSV")).getDomAttribute("href");
        assertThat(service.get(link, BEARER).body().lines().skip(1))
                .singleElement()
                .asString()
                .startsWith("00000001," + SCRIPT + ",10.11,C,2025Q4,SUPERCRITICAL,");
        assertThat(service.get("/watchlist.csv?codes=2", BEARER).body()).contains("00000002,'=1+1,");
        try (ReadableWorkbook book = new ReadableWorkbook(service.send(
                        "GET",
                        "/watchlist.xlsx?codes=2",
                        HttpRequest.BodyPublishers.noBody(),
                        HttpResponse.BodyHandlers.ofInputStream(),
                        BEARER)
                .body())) {
            var name = book.getFirstSheet().read().get(1).getCell(1);
            assertThat(List.of(name.getType(), name.getText())).containsExactly(CellType.STRING, "=1+1");
        }
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private void awaitText(String selector, String... words) {
        await().atMost(JarProcess.PATIENCE)
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(find(selector).getText()).contains(words));
    }
}
