package org.solvencywatch.backtest;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.priority.LinearFactor;

/** The summary section of a backtest's report. */
final class BacktestSummary {
    private BacktestSummary() {}

    static BacktestSection of(Backtest backtest) {
        List<Text> paragraphs = new ArrayList<>(population(backtest.cohort));
        PredictorMetrics headline = backtest.headline();
        PredictorMetrics liabilities = backtest.measure(Predictor.LIABILITIES.id());
        paragraphs.add(figures(
                !backtest.refits.isEmpty()
                        ? Text.of("The priority, cross-validated", "Пріоритет за перехресною перевіркою")
                        : Text.of("The priority in force", "Чинний пріоритет"),
                headline));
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
                "The form refitted here is {}. Cross-validated AUC by form: {}.",
                "Тут підігнано форму {}. AUC перехресної перевірки за формами: {}.",
                refits.get(0).form(),
                Text.join(
                        "; ",
                        refits.stream()
                                .map(each -> Text.plain(
                                        "{} {}",
                                        each.form(),
                                        EstimateFormat.areaAlone(each.measured().auc())))
                                .toList()));
    }

    private static List<Text> population(Cohort cohort) {
        Cohort.LeftOut out = cohort.leftOut();
        return List.of(
                Text.of(
                        "With a balance for {}: {} companies. Among them, up to {}: {} "
                                + (cohort.cases() == 1 ? "case" : "cases") + " ({}).",
                        "Підприємств із балансом за {}: {}. Справ серед них до {}: {} ({}).",
                        cohort.outcomes().asOf(),
                        NumberText.of(cohort.size()),
                        cohort.outcomes().until(),
                        NumberText.of(cohort.cases()),
                        NumberText.percent((double) cohort.cases() / cohort.size(), 2)),
                Text.of(
                        "Companies left out: {} with no balance for the period, {} already in court by its end, {} in court later for another kind of case. Cases left out for want of a balance: {}.",
                        "Не враховано підприємств: {} без балансу за період, {} у суді вже на його кінець, {} у суді пізніше у справах іншого виду. Не враховано справ через брак балансу: {}.",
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
                    "There are under ten cases for each of the logistic form's {} factors, so a refit is unsteady.",
                    "На кожен із {} чинників логістичної форми припадає менше ніж десять справ, тож нова модель нестійка.",
                    LinearFactor.ALL.size()));
        }
        int fitted = cohort.rules().priority().horizonMonths();
        if (fitted != cohort.outcomes().horizonMonths()) {
            cautions.add(Text.of(
                    "The priority in force gives a chance for {} months and these cases span {}, so its calibration is not like for like.",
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
                Text.of("No better than chance overall", "Не краще за випадок загалом"));
        name(
                paragraphs,
                measures,
                each -> each.isTested() && !PredictorMetrics.beatsChance(each.aucWithinSize()),
                Text.of("No better than chance within size deciles", "Не краще за випадок у децилях розміру"));
        name(
                paragraphs,
                measures,
                each -> !each.isTested(),
                Text.of(
                        "Not tested, for want of a score or of an instance",
                        "Не перевірено через брак оцінок або спрацювань"));
        return paragraphs;
    }

    private static void name(
            List<Text> paragraphs, List<PredictorMetrics> measures, Predicate<PredictorMetrics> which, Text words) {
        String ids = measures.stream().filter(which).map(PredictorMetrics::id).collect(joining(", "));
        if (!ids.isEmpty()) {
            paragraphs.add(Text.plain("{}: {}.", words, ids));
        }
    }
}
