package org.solvencywatch.monitor;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.catalogue.Diagnosis;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.figures.Income;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.analysis.level.Explanation;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Outlook;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.quality.Fault;
import org.solvencywatch.analysis.quality.Quality;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;

/**
 * What one period of a company shows, and what that rests on.
 *
 * @param position the standing as of this period; null where no level is known by then
 * @param accounts for what is worked out only when it is shown
 */
public record Assessment(
        CompanyId company,
        @Nullable String name,
        @Nullable Kved kved,
        Period period,
        Map<Form, Basis> statements,
        Map<String, Double> facts,
        @Nullable Position position,
        @Nullable Long netResult,
        @Nullable Outlook outlook,
        List<Fault> quality,
        Diagnosis diagnosis,
        Accounts accounts) {

    /** A statement that the assessment rests on, and which version of it. */
    public record Basis(int revision, @Nullable Instant filedAt, Statement statement) {}

    static Assessment of(CompanyId company, Period period, History history, Rules rules) {
        Report report = history.report(period);
        PeriodFile file = history.file(period);
        Map<Form, Basis> statements = new EnumMap<>(Form.class);
        file.statements().forEach((form, version) -> {
            if (version.value() != null) {
                statements.put(
                        form,
                        new Basis(version.rank().revision(), version.rank().filedAt(), version.value()));
            }
        });
        Verdict verdict = Verdict.of(report, history, rules);
        Income income = report.income();
        Position position = Position.asOf(report, history, rules);
        Accounts accounts = history.accounts(period, rules);
        return new Assessment(
                company,
                history.nameAsOf(period),
                accounts.kved(),
                period,
                statements,
                file.factsInForce(),
                position,
                income == null ? null : income.netResult(),
                verdict == null ? null : Outlook.of(verdict, report, history),
                Quality.of(company, report, history, rules),
                Diagnosis.of(accounts, Position.standingOf(position)),
                accounts);
    }

    public Rules rules() {
        return accounts.rules();
    }

    /** Null where the level is {@link Level#UNKNOWN}. */
    public @Nullable Verdict verdict() {
        return position != null && position.latest().period().equals(period) ? position.latest() : null;
    }

    public Level level() {
        Verdict verdict = verdict();
        return verdict == null ? Level.UNKNOWN : verdict.level();
    }

    public Standing standing() {
        return Position.standingOf(position);
    }

    public Indicators indicators() {
        return Indicators.of(verdict());
    }

    public Text explanation() {
        return position != null && verdict() != null
                ? Explanation.of(position)
                : Explanation.ofUnknown(statements.containsKey(Form.BALANCE), position);
    }

    /** Whether a reader would see no difference. A position also holds lines of other periods, which are not shown. */
    boolean readsAs(Assessment other) {
        return shown().equals(other.shown());
    }

    private List<@Nullable Object> shown() {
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
