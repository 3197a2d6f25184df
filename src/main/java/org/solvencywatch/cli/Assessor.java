package org.solvencywatch.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.Archive;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Ledger;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.report.AssessmentFields;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.report.Field;
import org.solvencywatch.report.Ranking;
import org.solvencywatch.report.RankingText;
import org.solvencywatch.report.Summary;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.PlainJson;
import org.solvencywatch.wire.Topic;

/** Reads files, and prints what {@code assess} was asked for. Each way returns its intake, for the closing count. */
final class Assessor {
    private final Rules rules;
    private final Language language;
    private final Format format;
    private final @Nullable CompanyId only;
    private final Terminal terminal;
    private boolean found;

    Assessor(Rules rules, Language language, Format format, @Nullable CompanyId only, Terminal terminal) {
        this.rules = rules;
        this.language = language;
        this.format = format;
        this.only = only;
        this.terminal = terminal;
    }

    Intake assess(Intake.Order order) {
        Archive archive = new Archive();
        Intake intake = read(order, false, archive::add);
        if (format == Format.JSONL) {
            each(archive, assessment -> terminal.print(PlainJson.line(PlainJson.of(Events.of(assessment, language)))));
        } else if (format.isSpreadsheet()) {
            try (Rows<Assessment> rows = new Rows<>(format, "assessments", AssessmentFields.in(language), terminal)) {
                each(archive, rows::print);
            }
        } else {
            printText(archive);
        }
        return intake;
    }

    private void printText(Archive archive) {
        List<CompanyId> companies = archive.companies();
        if (companies.size() == 1) {
            terminal.print(CompanyReport.of(archive.assess(companies.get(0), rules), language));
        } else if (!companies.isEmpty()) {
            Summary summary = new Summary(language);
            companies.forEach(company -> summary.add(archive.assessLatest(company, rules)));
            terminal.print(summary.finish(rules));
        }
    }

    Intake rank(Intake.Order order, Ranking.Peers peers) {
        Archive archive = new Archive();
        Intake intake = read(order, true, archive::add);
        Ranking ranking = new Ranking(peers);
        each(archive, ranking::add);
        List<Ranking.Row> ranked = ranking.rows(rules).stream()
                .filter(row -> isWanted(row.company()))
                .toList();
        if (format == Format.TABLE) {
            terminal.print(ranked.isEmpty() ? "" : RankingText.of(ranked, rules, language));
        } else {
            try (Rows<Ranking.Row> rows = new Rows<>(format, "rating", Ranking.FIELDS, terminal)) {
                ranked.forEach(rows::print);
            }
        }
        return intake;
    }

    /** Prints the alerts or the warnings, as the service would send them for the filings in this order. */
    Intake replay(Intake.Order order, Topic topic) {
        if (!format.isSpreadsheet()) {
            return replay(
                    order, topic, event -> terminal.print(format.textOf(topic).apply(event)));
        }
        List<Field<JsonNode>> fields = topic.schema().getFields().stream()
                .map(field -> Field.ofEvent(field.name()))
                .toList();
        try (Rows<JsonNode> rows = new Rows<>(format, topic.suffix(), fields, terminal)) {
            return replay(order, topic, rows::print);
        }
    }

    private Intake replay(Intake.Order order, Topic topic, Consumer<JsonNode> print) {
        Ledger ledger = new Ledger(rules);
        return read(order, false, filing -> {
            Update update = ledger.file(filing);
            Stream<GenericRecord> events = topic == Topic.ALERTS
                    ? update.alerts().stream().map(alert -> Events.of(alert, language))
                    : update.warnings().stream().map(warning -> Events.of(warning, language));
            events.map(PlainJson::of).forEach(print);
        });
    }

    /** Silence must not be taken for a clean record. */
    void requireCompanyFound() {
        if (only != null && !found) {
            throw new WrongCall("company: no filing of " + only + " was read");
        }
    }

    private Intake read(Intake.Order order, boolean everyCompany, Consumer<Filing> take) {
        Intake intake = new Intake(order, terminal, (sent, filing) -> {
            found |= isWanted(filing.company());
            if (everyCompany || isWanted(filing.company())) {
                take.accept(filing);
            }
        });
        intake.readAll();
        return intake;
    }

    private void each(Archive archive, Consumer<Assessment> take) {
        archive.companies().forEach(company -> archive.assess(company, rules).forEach(take));
    }

    private boolean isWanted(CompanyId company) {
        return only == null || only.equals(company);
    }
}
