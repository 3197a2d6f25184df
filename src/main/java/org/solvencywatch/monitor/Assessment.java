package org.solvencywatch.monitor;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.LevelExplanation;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.insolvency.Outlook;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.quality.QualityCheck;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.i18n.Text;

/**
 * The result for one company and period, with the statements that it rests on.
 *
 * @param standingBasis the standing as of this period; null where no level is known by then
 * @param accounts the figures, for tables that are computed only when a report shows them
 */
public record Assessment(
        CompanyId company,
        @Nullable String name,
        @Nullable Kved kved,
        Period period,
        Map<Form, StatementVersion> statements,
        Map<String, Double> facts,
        @Nullable StandingBasis standingBasis,
        @Nullable Long netResult,
        @Nullable Outlook outlook,
        List<QualityFault> quality,
        PeriodDiagnosis diagnosis,
        PeriodAccounts accounts) {

    /** A statement that the assessment rests on, and which version of it. */
    public record StatementVersion(int revision, @Nullable Instant filedAt, Statement statement) {}

    static Assessment of(CompanyId company, Period period, FilingHistory history, Rules rules) {
        FiledReport report = history.report(period);
        StoredPeriod stored = history.stored(period);
        Map<Form, StatementVersion> statements = new EnumMap<>(Form.class);
        stored.statements().forEach((form, version) -> {
            if (version.value() != null) {
                statements.put(
                        form,
                        new StatementVersion(
                                version.rank().revision(), version.rank().filedAt(), version.value()));
            }
        });
        LevelVerdict verdict = LevelVerdict.of(report, history, rules);
        IncomeStatement income = report.income();
        StandingBasis standingBasis = StandingBasis.asOf(report, history, rules);
        PeriodAccounts accounts = history.accounts(period, rules);
        return new Assessment(
                company,
                history.nameAsOf(period),
                accounts.kved(),
                period,
                statements,
                stored.factsInForce(),
                standingBasis,
                income == null ? null : income.netResult(),
                verdict == null ? null : Outlook.of(verdict, report, history),
                QualityCheck.of(company, report, accounts),
                PeriodDiagnosis.of(accounts, StandingBasis.standingOf(standingBasis)),
                accounts);
    }

    public Rules rules() {
        return accounts.rules();
    }

    /** Null where the level is {@link Level#UNKNOWN}. */
    public @Nullable LevelVerdict verdict() {
        return standingBasis != null && standingBasis.latest().period().equals(period) ? standingBasis.latest() : null;
    }

    public Level level() {
        LevelVerdict verdict = verdict();
        return verdict == null ? Level.UNKNOWN : verdict.level();
    }

    public Standing standing() {
        return StandingBasis.standingOf(standingBasis);
    }

    public boolean hasSuspectUnit() {
        return quality.stream().anyMatch(fault -> fault.code() == QualityFault.Code.SUSPECT_UNIT);
    }

    public SolvencyIndicators indicators() {
        return SolvencyIndicators.of(verdict());
    }

    /** Null where the standing is none, or the level is unknown. */
    public @Nullable WayOut wayOut() {
        return verdict() == null ? null : WayOut.of(standingBasis);
    }

    public Text explanation() {
        return standingBasis != null && verdict() != null
                ? LevelExplanation.of(standingBasis)
                : LevelExplanation.ofUnknown(statements.containsKey(Form.BALANCE), standingBasis);
    }

    /** Whether both give the same event. Not equals(), which would also compare unpublished lines of other periods. */
    boolean publishesSameAs(Assessment other) {
        return publishedFields().equals(other.publishedFields());
    }

    private List<@Nullable Object> publishedFields() {
        return Arrays.asList(
                name,
                kved,
                statements,
                facts,
                standing(),
                indicators(),
                outlook,
                quality,
                rules().version(),
                explanation(),
                diagnosis);
    }
}
