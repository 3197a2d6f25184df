package org.solvencywatch.web.page;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.EventRow;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.BankClassSection;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.report.FigureSections;
import org.solvencywatch.report.PrioritySections;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.text.DocumentBlock;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.web.chart.IndicatorChart;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.wire.Topic;

/**
 * The model of a company's page, for one period. Its summary is as published. The rest is computed
 * again from the published statements, so that it can be in either language.
 *
 * @param history oldest first
 * @param published the event of the period shown
 * @param inFull whether every fold is open, and printed
 * @param otherRules whether any period was assessed under other rules than the console's
 */
public record CompanyPage(
        WatchlistRow now,
        CompanySummary summary,
        List<Assessment> history,
        Assessment shown,
        ObjectNode published,
        boolean inFull,
        boolean otherRules,
        PeerQuery.@Nullable PeerPosition peerPosition,
        ResultPage<EventRow> alerts,
        ResultPage<EventRow> warnings) {

    private static final int SIGNALS_IN_MEMO = 5;

    /** A quality fault. */
    public record FaultRow(Text kind, Text column, Text message) {}

    static CompanyPage of(ReadModel readModel, DataAge age, String code, RequestParams params) {
        CompanyLookup found = CompanyLookup.of(readModel, code, params.period());
        CompanyQuery.CompanyData companyData = found.companyData();
        CompanyId company = companyData.now().company();
        return new CompanyPage(
                companyData.now(),
                CompanySummary.of(companyData.periods(), found.period()),
                companyData.history().assessAll(),
                companyData.history().assess(found.period()),
                requireNonNull(companyData.assessments().get(found.period())),
                params.choice("view", List.of("full")) != null,
                companyData.assessments().values().stream()
                        .anyMatch(event -> !event.path("rules_version")
                                .asText()
                                .equals(readModel.rules().version())),
                found.peerPosition(),
                readModel.events(Topic.ALERTS, age, null).latest(company, 50),
                readModel.events(Topic.WARNINGS, age, null).latest(company, 6));
    }

    public boolean showsPresent() {
        return shown.period().equals(now.period());
    }

    /** The row that the verdict at the top is taken from. */
    public WatchlistRow lead() {
        return showsPresent() ? now : summary.shown().reportedUpTo(now);
    }

    /** As many as a memo has room for: the serious ones first, and none that is unsupported. */
    public List<RaisedSignal> leadingSignals() {
        return shown.diagnosis().signals().stream()
                .filter(raised -> raised.signal().evidence() != SignalEvidence.UNSUPPORTED)
                .limit(SIGNALS_IN_MEMO)
                .toList();
    }

    public List<RaisedSignal> furtherSignals() {
        List<RaisedSignal> leading = leadingSignals();
        return shown.diagnosis().signals().stream()
                .filter(raised -> !leading.contains(raised))
                .toList();
    }

    public List<IndicatorChart> plots() {
        return IndicatorChart.of(upToShown(), shown.rules());
    }

    /** Signals that are raised now but not by the period shown: an overdue report, or a later period's. */
    public List<Signal> otherSignals() {
        Set<String> own =
                shown.diagnosis().signals().stream().map(RaisedSignal::code).collect(Collectors.toSet());
        return !showsPresent()
                ? List.of()
                : now.signals().stream()
                        .filter(code -> !own.contains(code))
                        .map(Signals::named)
                        .toList();
    }

    /** The published faults, because a key that is no line code is not in the published statement. */
    public List<FaultRow> flaws() {
        return published
                .path("quality")
                .valueStream()
                .map(fault -> new FaultRow(
                        DisplayNames.of(CodeNames.constant(
                                QualityFault.Code.class, fault.path("code").asText())),
                        CodeNames.columnName(fault.path("column").asText("")),
                        inEitherLanguage(fault.path("message").asText())))
                .toList();
    }

    public List<Text> suspectUnitFaults() {
        return shown.quality().stream()
                .filter(fault -> fault.code() == QualityFault.Code.SUSPECT_UNIT)
                .map(QualityFault::message)
                .toList();
    }

    /** Of the periods that the charts show. */
    public List<Period> suspectPeriods() {
        return upToShown().stream()
                .filter(Assessment::hasSuspectUnit)
                .map(Assessment::period)
                .toList();
    }

    private List<Assessment> upToShown() {
        return history.stream()
                .filter(each -> !shown.period().isBefore(each.period()))
                .toList();
    }

    private Text inEitherLanguage(String words) {
        return shown.quality().stream()
                .map(QualityFault::message)
                .filter(message -> Stream.of(Language.values()).map(message::in).anyMatch(words::equals))
                .findFirst()
                .orElse(Text.plain("{}", words));
    }

    public List<DocumentBlock> trend() {
        return TextDocument.blocksOf(page -> CompanyReport.trend(history, page));
    }

    public List<DocumentBlock> priority(Priority priority) {
        return TextDocument.blocksOf(page -> PrioritySections.priority(priority, page));
    }

    public List<DocumentBlock> recovery(CreditorRecovery recovery) {
        return TextDocument.blocksOf(page -> PrioritySections.recovery(recovery, page));
    }

    public List<DocumentBlock> structure() {
        return TextDocument.blocksOf(page -> FigureSections.structure(shown.accounts(), page));
    }

    public List<DocumentBlock> ratios() {
        return TextDocument.blocksOf(page -> FigureSections.ratios(
                shown.accounts(), peerPosition == null ? Map.of() : peerPosition.percentiles(), page));
    }

    public List<DocumentBlock> asFiled() {
        return TextDocument.blocksOf(page -> StatementsSection.write(shown, page));
    }

    public List<DocumentBlock> rating() {
        return TextDocument.blocksOf(page -> PeerRatingSection.write(peerPosition, page));
    }

    public List<DocumentBlock> bankClass() {
        return TextDocument.blocksOf(page -> BankClassSection.write(shown.accounts(), page));
    }
}
