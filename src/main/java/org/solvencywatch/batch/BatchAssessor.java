package org.solvencywatch.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.report.CompanyListText;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.report.PeerRanking;
import org.solvencywatch.report.PeerRankingText;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.report.sheet.AssessmentColumns;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.AvroEvent;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

/** Runs {@code assess}: reads files and prints results. Each method returns its loader, for the closing count. */
public final class BatchAssessor {
    private final Rules rules;
    private final Language language;
    private final OutputFormat format;
    private final @Nullable CompanyId wanted;
    private final Terminal terminal;
    private boolean found;

    public BatchAssessor(
            Rules rules, Language language, OutputFormat format, @Nullable CompanyId wanted, Terminal terminal) {
        this.rules = rules;
        this.language = language;
        this.format = format;
        this.wanted = wanted;
        this.terminal = terminal;
    }

    public FilingLoader assess(FilingLoader.Request request) {
        OfflineHistories histories = new OfflineHistories();
        FilingLoader loader = store(request, false, histories);
        if (format == OutputFormat.JSONL) {
            each(histories, assessment -> EventJson.lineBytes(EventMapper.of(assessment, language)), terminal::print);
        } else if (format.isSpreadsheet()) {
            try (RowPrinter<Assessment> rows =
                    new RowPrinter<>(format, "assessments", AssessmentColumns.in(language), language, terminal)) {
                each(histories, rows::prepare, rows::write);
            }
        } else {
            printText(histories);
        }
        return loader;
    }

    private void printText(OfflineHistories histories) {
        List<CompanyId> companies = histories.companies();
        if (companies.size() == 1) {
            terminal.print(
                    CompanyReport.of(histories.history(companies.get(0), rules).assessAll(), language));
        } else if (!companies.isEmpty()) {
            CompanyListText summary = new CompanyListText(language);
            eachCompany(histories, history -> summary.lineOf(history.assessLatest()), summary::add);
            summary.print(rules, terminal::print);
        }
    }

    public FilingLoader rank(FilingLoader.Request request, PeerRanking.PeerScope peers) {
        OfflineHistories histories = new OfflineHistories();
        FilingLoader loader = store(request, true, histories);
        PeerRanking ranking = new PeerRanking(peers);
        each(histories, Function.identity(), ranking::add);
        List<PeerRanking.Row> ranked = ranking.rows(rules).stream()
                .filter(row -> isWanted(row.company()))
                .toList();
        if (format == OutputFormat.TABLE) {
            terminal.print(ranked.isEmpty() ? "" : PeerRankingText.of(ranked, rules, language));
        } else {
            try (RowPrinter<PeerRanking.Row> rows =
                    new RowPrinter<>(format, "rating", PeerRanking.FIELDS, language, terminal)) {
                ranked.forEach(rows::print);
            }
        }
        return loader;
    }

    /** Prints the alerts or the warnings, as the service would send them for the filings in this order. */
    public FilingLoader printEvents(FilingLoader.Request request, Topic topic) {
        if (!format.isSpreadsheet()) {
            Function<JsonNode, String> text = format.textOf(topic, language);
            return printEvents(request, topic, event -> terminal.print(text.apply(event)));
        }
        List<SheetColumn<JsonNode>> fields = SheetColumn.ofEvent(
                topic.schema().getFields().stream().map(field -> field.name()).toList());
        try (RowPrinter<JsonNode> rows = new RowPrinter<>(format, topic.suffix(), fields, language, terminal)) {
            return printEvents(request, topic, rows::print);
        }
    }

    private FilingLoader printEvents(FilingLoader.Request request, Topic topic, Consumer<JsonNode> print) {
        OfflineHistories histories = new OfflineHistories();
        CompanyMonitor monitor = new CompanyMonitor(rules);
        return read(
                request,
                false,
                filing -> {
                    FilingResult update = histories.apply(filing, monitor);
                    Stream<AvroEvent> events = topic == Topic.ALERTS
                            ? update.alerts().stream().map(alert -> EventMapper.of(alert, language))
                            : update.warnings().stream().map(warning -> EventMapper.of(warning, language));
                    return events.<JsonNode>map(EventJson::of).toList();
                },
                events -> events.forEach(print));
    }

    /** Whether a filing of the wanted company was read. */
    public boolean foundCompany() {
        return found;
    }

    private FilingLoader store(FilingLoader.Request request, boolean everyCompany, OfflineHistories histories) {
        return read(
                request,
                everyCompany,
                filing -> {
                    histories.add(filing);
                    return true;
                },
                stored -> {});
    }

    private <R> FilingLoader read(
            FilingLoader.Request request, boolean everyCompany, Function<Filing, R> work, Consumer<R> take) {
        try (KeyOrderedExecutor<Filing, R> lanes = new KeyOrderedExecutor<>(Filing::company, work, take)) {
            FilingLoader loader = new FilingLoader(request, terminal, (sent, filing) -> {
                found |= isWanted(filing.company());
                if (everyCompany || isWanted(filing.company())) {
                    lanes.add(filing);
                }
            });
            loader.readAll();
            lanes.finish();
            return loader;
        }
    }

    private <R> void each(OfflineHistories histories, Function<Assessment, R> work, Consumer<R> take) {
        eachCompany(
                histories,
                history -> history.assessAll().stream().map(work).toList(),
                results -> results.forEach(take));
    }

    private <R> void eachCompany(OfflineHistories histories, Function<AssessedHistory, R> work, Consumer<R> take) {
        try (KeyOrderedExecutor<CompanyId, R> lanes = new KeyOrderedExecutor<>(
                company -> company, company -> work.apply(histories.history(company, rules)), take)) {
            histories.companies().forEach(lanes::add);
            lanes.finish();
        }
    }

    private boolean isWanted(CompanyId company) {
        return wanted == null || wanted.equals(company);
    }
}
