package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;

/** Builds a backtest's report: its tables, and how to read them. */
final class BacktestReport {
    private static final Text COMPANIES = Text.of("Companies", "Підприємств");
    private static final Text CASES = Text.of("Cases", "Справ");
    private static final Text BASELINE = Text.of("Liabilities", "Зобов’язання");

    private record Heading(Text name, Function<PredictorMetrics, Text> cell) {}

    private static final List<Heading> EVERY_PREDICTOR = List.of(
            new Heading(Text.of("Flagged", "Позначено"), each -> EstimateFormat.share(each.shareFlagged())),
            new Heading(Text.of("Recall", "Повнота"), each -> EstimateFormat.shareAlone(each.recall())),
            new Heading(Text.of("Precision", "Точність"), each -> EstimateFormat.shareAlone(each.precision())),
            new Heading(Text.of("Lift", "Приріст"), each -> EstimateFormat.lift(each.lift())),
            new Heading(Text.plain("AUC"), each -> EstimateFormat.area(each.auc())),
            new Heading(
                    Text.of("AUC within size", "AUC у децилях"), each -> EstimateFormat.area(each.aucWithinSize())));

    private static final List<Heading> MODELS_ALSO = List.of(
            new Heading(Text.of("Scored", "Оцінено"), each -> NumberText.of(each.scored())),
            new Heading(CASES, each -> NumberText.of(each.cases())),
            new Heading(
                    BASELINE,
                    each -> Text.plain(
                            "{} / {}",
                            EstimateFormat.areaAlone(each.liabilities().auc()),
                            EstimateFormat.areaAlone(each.liabilities().aucWithinSize()))));

    private BacktestReport() {}

    static Text title(Backtest backtest) {
        return Text.of(
                "Backtest as of {}",
                "Ретроспективна перевірка за {}",
                backtest.cohort.outcomes().asOf());
    }

    static List<BacktestSection> of(Backtest backtest) {
        return List.of(
                BacktestSummary.of(backtest),
                measures(
                        backtest,
                        Predictor.Group.RANKING,
                        Text.of("Rankings", "Черговість"),
                        Text.of(
                                "Each flags its top 5%. priority_cv is refitted here and scores each company by a model that has not seen it. priority is the model in force: if it was fitted on these outcomes, its figures flatter it.",
                                "Кожен позначає верхні 5% списку. priority_cv підігнано тут, і кожне підприємство оцінює модель, що його не бачила. priority — чинна модель: якщо її підігнано на цих справах, її показники завищені.")),
                twelveMonths(backtest),
                measures(
                        backtest,
                        Predictor.Group.LEVEL,
                        Text.of("Levels", "Рівні"),
                        Text.of(
                                "statutory_tests flags a critical or supercritical standing, and ranks by the level. The other rows flag exactly their level.",
                                "statutory_tests позначає критичний і надкритичний стан та впорядковує за рівнем. Інші рядки позначають саме свій рівень.")),
                measures(
                        backtest,
                        Predictor.Group.MODEL,
                        Text.of("Models", "Моделі"),
                        Text.of(
                                "A model flags high risk, and is measured on the companies that it scores. The last column gives both AUCs of liabilities alone on the same companies.",
                                "Модель позначає високий ризик; її виміряно на підприємствах, які вона оцінює. В останньому стовпці — обидва AUC самих зобов’язань на тих самих підприємствах.")),
                measures(
                        backtest,
                        Predictor.Group.SIGNAL,
                        Text.of("Signals", "Сигнали"),
                        Text.of(
                                "A rare signal has an AUC near 0.5 however telling it is, so read its lift too.",
                                "AUC рідкісного сигналу завжди близький до 0,5, тож дивіться й на приріст.")),
                deciles(backtest),
                calibration(backtest),
                legend(backtest));
    }

    private static BacktestSection measures(Backtest backtest, Predictor.Group group, Text heading, Text note) {
        List<PredictorMetrics> measures =
                backtest.measures.stream().filter(each -> each.group() == group).toList();
        List<Heading> columns = new ArrayList<>(List.of(new Heading(Text.NONE, each -> Text.plain(each.id()))));
        columns.addAll(EVERY_PREDICTOR);
        List<Text> paragraphs = new ArrayList<>(List.of(note));
        if (group == Predictor.Group.MODEL) {
            columns.addAll(MODELS_ALSO);
        }
        if (group == Predictor.Group.MODEL || group == Predictor.Group.SIGNAL) {
            paragraphs.addAll(BacktestSummary.weakPredictors(measures));
        }
        List<List<Text>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Heading::name).toList());
        measures.stream()
                .filter(PredictorMetrics::isTested)
                .forEach(each -> rows.add(columns.stream()
                        .map(column -> column.cell().apply(each))
                        .toList()));
        return new BacktestSection(heading, rows.size() > 1 ? rows : List.of(), paragraphs);
    }

    private static BacktestSection twelveMonths(Backtest backtest) {
        Text heading = Text.of("Within twelve months", "Протягом дванадцяти місяців");
        if (backtest.twelveMonths.isEmpty()) {
            return new BacktestSection(
                    heading,
                    List.of(),
                    List.of(Text.of(
                            "Not measured: the cases span under twelve months, or none came within them.",
                            "Не виміряно: справи охоплюють менше ніж дванадцять місяців, або за цей час їх не було.")));
        }
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Text.NONE,
                Text.plain("AUC"),
                Text.of("AUC within size", "AUC у децилях"),
                Text.of("In the top 5%", "У верхніх 5%"),
                Text.of("AUC after 3 months", "AUC після 3 міс.")));
        backtest.twelveMonths.forEach(each -> rows.add(List.of(
                Text.plain(each.id()),
                EstimateFormat.area(each.auc()),
                EstimateFormat.area(each.aucWithinSize()),
                EstimateFormat.share(each.casesInTop()),
                EstimateFormat.area(each.aucAfterFirstQuarter()))));
        return new BacktestSection(
                heading,
                rows,
                List.of(
                        Text.of(
                                "A case of the first three months may have come before the report was filed, so the last column leaves those out.",
                                "Справу перших трьох місяців могли відкрити ще до подання звіту, тому останній стовпець їх не враховує.")));
    }

    private static BacktestSection deciles(Backtest backtest) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Text.of("Decile", "Дециль"),
                Text.of("Assets up to", "Активи до"),
                COMPANIES,
                CASES,
                Text.plain("AUC, {}", backtest.headline().id()),
                Text.plain("AUC, {}", Predictor.LIABILITIES.id())));
        backtest.deciles.forEach(each -> rows.add(List.of(
                NumberText.of(each.decile()),
                NumberText.of(each.assetsUpTo()),
                NumberText.of(each.companies()),
                NumberText.of(each.cases()),
                EstimateFormat.area(each.auc()),
                EstimateFormat.area(each.liabilitiesAuc()))));
        return new BacktestSection(
                Text.of("By size", "За розміром"),
                rows,
                List.of(Text.of("Assets are in thousands of hryvnias.", "Активи — у тисячах гривень.")));
    }

    private static BacktestSection calibration(Backtest backtest) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Text.NONE,
                Text.of("Percentiles", "Процентилі"),
                COMPANIES,
                CASES,
                Text.of("Predicted", "Прогноз"),
                Text.of("Observed", "Факт")));
        List<Text> briers = new ArrayList<>();
        List<Text> totals = new ArrayList<>();
        for (Calibration each : backtest.calibrations) {
            each.bands()
                    .forEach(band -> rows.add(List.of(
                            Text.plain(each.id()),
                            Text.plain("{}-{}", band.from(), band.to()),
                            NumberText.of(band.companies()),
                            NumberText.of(band.cases()),
                            NumberText.percent(band.predicted(), 2),
                            EstimateFormat.rate(band.observed()))));
            totals.add(Text.plain(
                    "{} {} / {}",
                    each.id(),
                    NumberText.rounded(each.predictedCases(), 1, List.of()),
                    NumberText.of(each.actualCases())));
            briers.add(Text.plain("{} {}", each.id(), NumberText.rounded(each.brier(), 6, List.of())));
        }
        return new BacktestSection(
                Text.of("Calibration", "Калібрування"),
                rows,
                List.of(
                        Text.of(
                                "Cases predicted / actual: {}.",
                                "Справ за прогнозом / фактично: {}.",
                                Text.join("; ", totals)),
                        Text.of(
                                "Brier scores, where lower is better: {}.",
                                "Оцінки Браєра (менша — краща): {}.",
                                Text.join("; ", briers))));
    }

    private static BacktestSection legend(Backtest backtest) {
        return new BacktestSection(
                Text.of("How to read this", "Як це читати"),
                List.of(),
                List.of(
                        Text.of(
                                "Recall is the share of cases that were flagged, and precision the share of the flagged that became cases. Lift is precision over the share of cases among all.",
                                "Повнота — частка справ, які було позначено; точність — частка позначених, що дійшли до суду. Приріст — точність, поділена на частку справ серед усіх."),
                        Text.of(
                                "AUC is the chance that a case outranks a company with none; 0.5 is a coin's. Large firms reach court more often, so it is also given for pairs from the same decile of assets. Brackets hold 95% intervals, and \"no better than chance\" means that one reaches down to 0.5.",
                                "AUC — імовірність, що підприємство зі справою стоїть у списку вище за підприємство без неї; 0,5 — рівень жереба. Великі підприємства частіше потрапляють до суду, тому його наведено й для пар з одного дециля активів. У дужках — 95% інтервали; «не краще за випадок» означає, що нижня межа не перевищує 0,5."),
                        Text.of(
                                "Rules: {}",
                                "Правила: {}",
                                backtest.cohort.rules().version())));
    }
}
