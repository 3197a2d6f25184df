package org.solvencywatch.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Dossier;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.report.AssessmentFields;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.report.Field;
import org.solvencywatch.report.Ranking;
import org.solvencywatch.report.RankingText;
import org.solvencywatch.report.Summary;
import org.solvencywatch.state.Archive;
import org.solvencywatch.wire.Event;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.JsonLine;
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
        Intake intake = store(order, false, archive);
        if (format == Format.JSONL) {
            each(archive, assessment -> JsonLine.of(Events.of(assessment, language)), terminal::print);
        } else if (format.isSpreadsheet()) {
            try (Rows<Assessment> rows = new Rows<>(format, "assessments", AssessmentFields.in(language), terminal)) {
                each(archive, rows::prepare, rows::write);
            }
        } else {
            printText(archive);
        }
        return intake;
    }

    private void printText(Archive archive) {
        List<CompanyId> companies = archive.companies();
        if (companies.size() == 1) {
            terminal.print(
                    CompanyReport.of(archive.dossier(companies.get(0), rules).all(), language));
        } else if (!companies.isEmpty()) {
            Summary summary = new Summary(language);
            eachCompany(archive, dossier -> summary.lineOf(dossier.ofLatest()), summary::add);
            summary.print(rules, terminal::print);
        }
    }

    Intake rank(Intake.Order order, Ranking.Peers peers) {
        Archive archive = new Archive();
        Intake intake = store(order, true, archive);
        Ranking ranking = new Ranking(peers);
        each(archive, Function.identity(), ranking::add);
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
    Intake announce(Intake.Order order, Topic topic) {
        if (!format.isSpreadsheet()) {
            return announce(
                    order, topic, event -> terminal.print(format.textOf(topic).apply(event)));
        }
        List<Field<JsonNode>> fields = topic.schema().getFields().stream()
                .map(field -> Field.ofEvent(field.name()))
                .toList();
        try (Rows<JsonNode> rows = new Rows<>(format, topic.suffix(), fields, terminal)) {
            return announce(order, topic, rows::print);
        }
    }

    private Intake announce(Intake.Order order, Topic topic, Consumer<JsonNode> print) {
        Archive archive = new Archive();
        Monitor monitor = new Monitor(rules);
        return read(
                order,
                false,
                filing -> {
                    Update update = archive.file(filing, monitor);
                    Stream<Event> events = topic == Topic.ALERTS
                            ? update.alerts().stream().map(alert -> Events.of(alert, language))
                            : update.warnings().stream().map(warning -> Events.of(warning, language));
                    return events.<JsonNode>map(PlainJson::of).toList();
                },
                events -> events.forEach(print));
    }

    /** Silence must not be taken for a clean record. */
    void requireCompanyFound() {
        if (only != null && !found) {
            throw new WrongCall("company: no filing of " + only + " was read");
        }
    }

    private Intake store(Intake.Order order, boolean everyCompany, Archive archive) {
        return read(
                order,
                everyCompany,
                filing -> {
                    archive.add(filing);
                    return true;
                },
                stored -> {});
    }

    private <R> Intake read(Intake.Order order, boolean everyCompany, Function<Filing, R> work, Consumer<R> take) {
        try (Lanes<Filing, R> lanes = new Lanes<>(Filing::company, work, take)) {
            Intake intake = new Intake(order, terminal, (sent, filing) -> {
                found |= isWanted(filing.company());
                if (everyCompany || isWanted(filing.company())) {
                    lanes.add(filing);
                }
            });
            intake.readAll();
            lanes.finish();
            return intake;
        }
    }

    private <R> void each(Archive archive, Function<Assessment, R> work, Consumer<R> take) {
        eachCompany(archive, dossier -> dossier.all().stream().map(work).toList(), results -> results.forEach(take));
    }

    private <R> void eachCompany(Archive archive, Function<Dossier, R> work, Consumer<R> take) {
        try (Lanes<CompanyId, R> lanes =
                new Lanes<>(company -> company, company -> work.apply(archive.dossier(company, rules)), take)) {
            archive.companies().forEach(lanes::add);
            lanes.finish();
        }
    }

    private boolean isWanted(CompanyId company) {
        return only == null || only.equals(company);
    }
}
