package org.solvencywatch.web.page.filings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.testing.ConsoleFixture;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.web.filings.InMemoryFilingSender;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

/** A console whose filings go through the real monitor into its own read model, driven by its pages' forms. */
final class FilingConsole implements AutoCloseable {
    final ReadModelFixture stock;
    final InMemoryFilingSender sender;
    final ConsoleFixture web;

    FilingConsole(Path folder) throws IOException {
        stock = new ReadModelFixture(folder.resolve("view.db"));
        sender = new InMemoryFilingSender(stock::file);
        web = new ConsoleFixture(folder.resolve("view.db"), TestFiling.NOW, sender);
    }

    static String json(TestFiling filing) {
        return EventJson.of(EventMapper.of(filing.sent())).toString();
    }

    static String location(HttpResponse<String> reply) {
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(303);
        return reply.headers().firstValue("Location").orElseThrow();
    }

    /** The files are named file1, file2 and so on. */
    HttpResponse<String> postFiles(String path, String... files) throws Exception {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < files.length; i++) {
            form.append("--b\r\nContent-Disposition: form-data; name=\"files\"; filename=\"file" + (i + 1)
                            + "\"\r\n\r\n")
                    .append(files[i])
                    .append("\r\n");
        }
        return web.send("POST", path, "multipart/form-data; boundary=b", form + "--b--\r\n");
    }

    Document upload(String... files) throws Exception {
        return web.page(location(postFiles("/upload", files)));
    }

    /** Each in a file of its own. */
    Document upload(TestFiling... filings) throws Exception {
        return upload(Stream.of(filings).map(FilingConsole::json).toArray(String[]::new));
    }

    /** Gives the page that follows the preview's form. */
    Document press(Document preview, String... namesAndValues) throws Exception {
        return web.page(location(web.submit(preview.selectFirst("#preview"), namesAndValues)));
    }

    Document publish(Document preview) throws Exception {
        return press(preview, "publish", "1");
    }

    JsonNode api(String path, String body, int status) throws Exception {
        HttpResponse<String> reply = web.send("POST", "/api/v1/" + path, "application/json", body);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
        return TestJson.parse(reply.body());
    }

    Map<Period, StoredPeriod> reportsOf(String company) {
        return stock.companies().reportsOf(new CompanyId(company));
    }

    static List<String> warnings(Document preview) {
        return preview.select(".cautions .badge").eachText();
    }

    @Override
    public void close() {
        web.close();
        stock.close();
    }
}
