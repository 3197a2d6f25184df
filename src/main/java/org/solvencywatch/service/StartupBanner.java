package org.solvencywatch.service;

import java.nio.file.Path;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** What the service and the console print once they are up: their addresses, data and rules. */
final class StartupBanner {
    private static final Text CONSOLE = Text.of("Console", "Консоль");
    private static final Text DATA = Text.of("Data", "Дані");
    private static final Text RULES = Text.of("Rules", "Правила");

    private StartupBanner() {}

    static String ofService(ServiceConfig config, String url, Path data) {
        TextDocument page = new TextDocument(config.http().language());
        page.line(Text.of(
                "Solvency Watch is ready. Ctrl-C stops it.", "Solvency Watch готовий до роботи. Зупинка: Ctrl-C."));
        return print(
                page,
                page.table("<<")
                        .row(CONSOLE, config.console() ? url + "/" : Text.of("off", "вимкнено"))
                        .row(Text.of("Metrics", "Метрики"), url + "/metrics")
                        .row(Text.of("Health", "Готовність"), url + "/health/ready")
                        .row("Kafka", topics(config.cluster()))
                        .row(
                                Text.of("Registry", "Реєстр схем"),
                                config.registry().url() + "/subjects")
                        .row(DATA, data)
                        .row(RULES, config.processing().rules().version()));
    }

    static String ofConsole(KafkaCluster cluster, String url, Path data, Rules rules, Language language) {
        TextDocument page = new TextDocument(language);
        page.line(Text.of("The console is up. Ctrl-C stops it.", "Консоль запущено. Зупинка: Ctrl-C."));
        return print(
                page,
                page.table("<<")
                        .row(CONSOLE, url + "/")
                        .row("API", url + "/api/v1/openapi.json")
                        .row("Kafka", topics(cluster))
                        .row(DATA, data)
                        .row(RULES, rules.version()));
    }

    private static Text topics(KafkaCluster cluster) {
        return Text.of("{}, topics {}.*", "{}, топіки {}.*", cluster.bootstrapServers(), cluster.prefix());
    }

    private static String print(TextDocument page, TextTable addresses) {
        page.add(addresses);
        return page.toString().stripTrailing();
    }
}
