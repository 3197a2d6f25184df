package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.solvencywatch.analysis.priority.LinearFactor;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** The summary section of a backtest's report. */
final class BacktestSummary {
    private BacktestSummary() {}

    static BacktestSection of(Backtest backtest) {
        List<Text> paragraphs = new ArrayList<>(population(backtest.cohort));
        PredictorMetrics headline = backtest.headline();
        PredictorMetrics liabilities = backtest.measure(Predictor.LIABILITIES.id());
        paragraphs.add(figures(Predictor.nameOf(headline.id()), headline));
        paragraphs.add(figures(Text.of("Liabilities alone", "Самі лише зобов’язання"), liabilities));
        paragraphs.add(Text.of(
                "The priority's lead over them is {} overall and {} within size deciles.",
                "Перевага пріоритету над ними: {} загалом і {} у децилях розміру.",
                EstimateFormat.area(backtest.lead.auc()),
                EstimateFormat.area(backtest.lead.aucWithinSize())));
        if (!backtest.refits.isEmpty()) {
            paragraphs.add(forms(backtest.refits));
        }
        paragraphs.addAll(cautions(backtest));
        return new BacktestSection(Text.of("Summary", "Підсумок"), List.of(), paragraphs);
    }

    private static Text forms(List<PriorityRefit> refits) {
        return Text.of(
                "The form refitted here: {}. Cross-validated AUC by form: {}.",
                "Форма навченої тут моделі: {}. AUC перехресної перевірки за формами: {}.",
                refits.get(0).form().words(),
                Text.join(
                        "; ",
                        refits.stream()
                                .map(each -> Text.plain(
                                        "{} {}",
                                        each.form().words(),
                                        EstimateFormat.areaAlone(each.measured().auc())))
                                .toList()));
    }

    private static List<Text> population(Cohort cohort) {
        Cohort.LeftOut out = cohort.leftOut();
        return List.of(
                Text.of(
                        "With a balance sheet for {}: {} companies. Among them, up to {}: {} bankruptcy "
                                + (cohort.cases() == 1 ? "case" : "cases") + " ({}).",
                        "Підприємств із балансом за {}: {}. Справ про банкрутство щодо них до {}: {} ({}).",
                        cohort.outcomes().asOf(),
                        NumberText.of(cohort.size()),
                        cohort.outcomes().until(),
                        NumberText.of(cohort.cases()),
                        NumberText.percent((double) cohort.cases() / cohort.size(), 2)),
                Text.of(
                        "Companies left out: {} with no balance sheet for the period, {} already in proceedings by its end, {} with a later case of another kind. Cases left out for lack of a balance sheet: {}.",
                        "Не враховано підприємств: {} без балансу за період, {} зі справою, відкритою до його кінця, {} з пізнішою справою іншого виду. Не враховано справ через брак балансу: {}.",
                        NumberText.of(out.noBalance()),
                        NumberText.of(out.inCourtBefore()),
                        NumberText.of(out.otherKind()),
                        NumberText.of((double) out.casesWithoutBalance())));
    }

    private static Text figures(Text name, PredictorMetrics measure) {
        return Text.of(
                "{}: AUC {}, within size deciles {}; {} of the cases are in the top 5%.",
                "{}: AUC {}, у децилях розміру {}; у верхніх 5% списку — {} справ.",
                name,
                EstimateFormat.area(measure.auc()),
                EstimateFormat.area(measure.aucWithinSize()),
                EstimateFormat.share(measure.casesInTop()));
    }

    private static List<Text> cautions(Backtest backtest) {
        List<Text> cautions = new ArrayList<>();
        Cohort cohort = backtest.cohort;
        if (backtest.refits.isEmpty()) {
            cautions.add(Text.of(
                    "Nothing is cross-validated: that takes {} companies with a case and as many without.",
                    "Перехресної перевірки немає: для неї потрібно {} підприємств зі справою і стільки ж без неї.",
                    Backtest.MIN_CASES_TO_FIT));
        } else if (cohort.cases() < 10 * LinearFactor.ALL.size()) {
            cautions.add(Text.of(
                    "There are under ten cases for each of the logistic form's {} factors, so a refit is unstable.",
                    "На кожен із {} чинників логістичної форми припадає менше ніж десять справ, тож нова модель нестійка.",
                    LinearFactor.ALL.size()));
        }
        int fitted = cohort.rules().priority().horizonMonths();
        if (fitted != cohort.outcomes().horizonMonths()) {
            cautions.add(Text.of(
                    "The priority in force gives a probability for {} months and these cases span {}, so its calibration is not like for like.",
                    "Чинний пріоритет дає ймовірність на {} міс., а ці справи охоплюють {}, тож його калібрування не зіставне.",
                    fitted,
                    cohort.outcomes().horizonMonths()));
        }
        return cautions;
    }

    /** Names those that did no better than chance, and those that were not put to the test. */
    static List<Text> weakPredictors(List<PredictorMetrics> measures) {
        List<Text> paragraphs = new ArrayList<>();
        name(
                paragraphs,
                measures,
                each -> each.isTested() && !PredictorMetrics.beatsChance(each.auc()),
                Text.of("No better than chance overall", "Не краще за випадковий вибір загалом"));
        name(
                paragraphs,
                measures,
                each -> each.isTested() && !PredictorMetrics.beatsChance(each.aucWithinSize()),
                Text.of("No better than chance within size deciles", "Не краще за випадковий вибір у децилях розміру"));
        name(
                paragraphs,
                measures,
                each -> !each.isTested(),
                Text.of(
                        "Not tested, as never scored or never raised",
                        "Не перевірено через брак оцінок або спрацювань"));
        return paragraphs;
    }

    private static void name(
            List<Text> paragraphs, List<PredictorMetrics> measures, Predicate<PredictorMetrics> which, Text words) {
        List<Text> names = measures.stream()
                .filter(which)
                .map(each -> Predictor.nameOf(each.id()))
                .toList();
        if (!names.isEmpty()) {
            paragraphs.add(Text.plain("{}: {}.", words, Text.join("; ", names)));
        }
    }
}
