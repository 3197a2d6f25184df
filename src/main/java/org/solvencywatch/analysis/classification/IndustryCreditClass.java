package org.solvencywatch.analysis.classification;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.i18n.Text;

/** Credit classes 1 to 3, on the scales that Kazan State Technological University drew for six industries. */
final class IndustryCreditClass {
    /** Each rule gives the least and the greatest value of class 2. */
    private record Industry(String id, int firstDivision, int lastDivision, Rule debt, Rule altman, Rule coverage) {
        Industry(String id, int firstDivision, int lastDivision, String debt, String altman, String coverage) {
            this(
                    id,
                    firstDivision,
                    lastDivision,
                    range(id, "debt_to_equity", debt),
                    range(id, "altman", altman),
                    range(id, "kp", coverage));
        }

        private static Rule range(String id, String test, String ends) {
            return Rule.cuts("class.industry." + id + "." + test, ends, "The ends of class 2");
        }
    }

    private static final List<Industry> INDUSTRIES = List.of(
            new Industry("machine_building", 28, 30, "0.8 1.5", "1.5 3", "1 2"),
            new Industry("wholesale", 46, 46, "1.5 2.5", "1.5 3", "0.7 1"),
            new Industry("retail", 47, 47, "1.8 2.9", "1 2.5", "0.5 0.8"),
            new Industry("construction", 41, 43, "1 2", "1.5 2.7", "0.5 0.7"),
            new Industry("design", 71, 71, "0.8 1.6", "1.1 2.5", "0.3 0.8"),
            new Industry("science", 72, 72, "0.9 1.2", "1.2 2.6", "0.6 0.9"));

    private static final List<ClassLabel> CLASSES = List.of(
            new ClassLabel("1", "better than its industry", "краще за галузь"),
            new ClassLabel("2", "usual for its industry", "на рівні галузі"),
            new ClassLabel("3", "worse than its industry", "гірше за галузь"));

    private static final Formula DEBT = Ratios.formula("financial_risk");
    private static final Formula COVERAGE = Ratios.formula("kp");
    private static final MissingReason NO_SCALE = new MissingReason(
            MissingReason.Code.NOT_APPLICABLE, Text.of("no scale for this industry", "для цієї галузі шкали немає"));

    private IndustryCreditClass() {}

    static Classification classification() {
        return new Classification(
                "industry",
                Text.of("industry credit class", "галузевий клас кредитоспроможності"),
                "The median of three classes: by " + DEBT.codes()
                        + ", by `altman_1968` or else `altman_1983`, and by Кп."
                        + " Equity that is not positive is class 3 on the first; any other test with no value leaves no class."
                        + " The ends of class 2 are among the [rules](#rules), and belong to it. The industries, by KVED division: "
                        + INDUSTRIES.stream()
                                .map(each -> each.id() + " " + each.firstDivision()
                                        + (each.lastDivision() == each.firstDivision()
                                                ? ""
                                                : "-" + each.lastDivision()))
                                .collect(joining("; "))
                        + ".",
                CLASSES,
                INDUSTRIES.stream()
                        .flatMap(each -> Stream.of(each.debt(), each.altman(), each.coverage()))
                        .toList(),
                IndustryCreditClass::grade);
    }

    private static AssignedClass grade(PeriodAccounts accounts, Map<String, ModelScore> scores) {
        Kved kved = accounts.kved();
        if (kved == null || kved.division() == 0) {
            return AssignedClass.none(MissingReason.NO_KVED);
        }
        return INDUSTRIES.stream()
                .filter(each -> kved.division() >= each.firstDivision() && kved.division() <= each.lastDivision())
                .findFirst()
                .map(industry -> grade(industry, accounts, scores))
                .orElse(AssignedClass.none(NO_SCALE));
    }

    private static AssignedClass grade(Industry industry, PeriodAccounts accounts, Map<String, ModelScore> scores) {
        ModelScore listed = requireNonNull(scores.get(BankruptcyModels.ALTMAN_1968.id()));
        ModelScore altman =
                listed.score() != null ? listed : requireNonNull(scores.get(BankruptcyModels.ALTMAN_1983.id()));
        FormulaValue coverage = COVERAGE.of(accounts);
        if (altman.score() == null || !coverage.isKnown()) {
            return AssignedClass.none(altman.score() == null ? requireNonNull(altman.missing()) : coverage.missing());
        }
        Rules rules = accounts.rules();
        FormulaValue debt = DEBT.of(accounts);
        Map<String, Double> classes = new LinkedHashMap<>();
        classes.put("debt_to_equity", debt.isKnown() ? 2 + side(debt.number(), rules.numbers(industry.debt())) : 3);
        classes.put(altman.model().id(), 2 - side(altman.score(), rules.numbers(industry.altman())));
        classes.put("kp", 2 - side(coverage.number(), rules.numbers(industry.coverage())));
        int median = classes.values().stream().sorted().toList().get(1).intValue();
        return new AssignedClass(CLASSES.get(median - 1), null, classes, List.of(), altman.approximate(), null);
    }

    private static double side(double value, List<Double> ends) {
        return Comparison.BELOW.holds(value, ends.get(0)) ? -1 : Comparison.ABOVE.holds(value, ends.get(1)) ? 1 : 0;
    }
}
