package org.solvencywatch.analysis.bankclass;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.banktables.DebtorModel;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * A debtor's indicative class under National Bank Regulation 351, with its workings.
 *
 * @param period that of the statements, which for a farm are the last annual ones
 * @param number the class, from 1, the best, to 9
 * @param caps the signs for which a bank would give class 9 at best. They are not applied
 */
public record BankClass(
        Period period,
        TwelveMonthFlows.Basis basis,
        DebtorModel model,
        List<BandedRatio> ratios,
        BigDecimal score,
        int number,
        List<ClassCap> caps) {
    private static final String FARMS = "A";
    private static final MissingReason NO_ANNUAL_REPORT = new MissingReason(
            MissingReason.Code.NO_HISTORY,
            Text.of(
                    "farms are judged on the annual report, and last year's is not on file",
                    "сільгоспвиробників оцінюють за річним звітом, а торішнього немає в системі"));

    /** Why the period has no class; null where it has one. */
    public static @Nullable MissingReason obstacle(PeriodAccounts accounts) {
        if (accounts.balance() == null) {
            return MissingReason.NO_BALANCE;
        }
        if (Kved.sectionOf(accounts.kved()).equals(Kved.NO_SECTION)) {
            return MissingReason.NO_KVED;
        }
        PeriodAccounts judged = judged(accounts);
        if (judged.balance() != null && judged.flows() != null) {
            return null;
        }
        return judged.period().equals(accounts.period()) ? MissingReason.NO_INCOME : NO_ANNUAL_REPORT;
    }

    /** For accounts with no {@link #obstacle}. */
    public static BankClass of(PeriodAccounts accounts) {
        PeriodAccounts judged = judged(accounts);
        DebtorFigures figures = DebtorFigures.of(requireNonNull(judged.balance()), requireNonNull(judged.flows()));
        String section = Kved.sectionOf(accounts.kved());
        DebtorModel model = accounts.rules().bankTables().modelFor(figures.small(), section);
        List<BandedRatio> ratios = new ArrayList<>();
        BigDecimal score = model.intercept();
        for (DebtorModel.Term term : model.terms()) {
            BandedRatio ratio = BandedRatio.of(term, figures);
            ratios.add(ratio);
            score = score.add(ratio.weighted());
        }
        return new BankClass(
                judged.period(),
                figures.flows().basis(),
                model,
                ratios,
                score,
                model.classOf(score),
                ClassCap.shownBy(judged, figures, section));
    }

    private static PeriodAccounts judged(PeriodAccounts accounts) {
        return accounts.period().isAnnual() || !Kved.sectionOf(accounts.kved()).equals(FARMS)
                ? accounts
                : accounts.lastYearAsFiled();
    }

    /** In percent. */
    public BigDecimal defaultFrom() {
        return model.defaultFrom().get(number - 1);
    }

    public BigDecimal defaultTo() {
        return model.defaultTo().get(number - 1);
    }

    public Text defaultRange() {
        return Text.of(
                "probability of default {}–{}%",
                "ймовірність дефолту {}–{}%", NumberText.of(defaultFrom()), NumberText.of(defaultTo()));
    }

    public Text modelName() {
        return Text.of(
                "the model for {} forms, {}",
                "модель для {} форм, {}",
                model.small() ? Text.of("simplified", "спрощених") : Text.of("full", "повних"),
                model.sections().equals(DebtorModel.OTHER)
                        ? Text.of("other sectors", "інші галузі")
                        : Text.of(
                                "KVED {}",
                                "КВЕД {}",
                                model.sections()
                                        .chars()
                                        .mapToObj(Character::toString)
                                        .collect(joining(", "))));
    }
}
