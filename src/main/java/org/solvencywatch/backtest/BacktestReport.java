package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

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
            new Heading(Text.of("Lift", "Ліфт"), each -> EstimateFormat.lift(each.lift())),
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
                                "Each flags its top 5%. The cross-validated priority is refitted here, and scores each company by a model that was not fitted on it. If the priority in force was fitted on these outcomes, its figures are overstated.",
                                "Кожен показник позначає верхні 5% списку. Пріоритет за перехресною перевіркою навчено заново: кожне підприємство оцінює модель, навчена без нього. Якщо чинний пріоритет навчено на цих справах, його показники завищені.")),
                twelveMonths(backtest),
                measures(
                        backtest,
                        Predictor.Group.LEVEL,
                        Text.of("Solvency tests", "Тести платоспроможності"),
                        Text.of(
                                "The statutory tests flag a critical or supercritical risk status, and rank by the solvency in the report. Each other row flags one verdict.",
                                "Нормативні тести позначають критичний і надкритичний статус ризику та впорядковують за платоспроможністю за звітом. Кожен інший рядок позначає один висновок.")),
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
                                "A rare signal has an AUC near 0.5 however informative it is, so read its lift too.",
                                "AUC рідкісного сигналу завжди близький до 0,5, тож зважайте й на ліфт.")),
                deciles(backtest),
                calibration(backtest),
                legend(backtest));
    }

    private static BacktestSection measures(Backtest backtest, Predictor.Group group, Text heading, Text note) {
        List<PredictorMetrics> measures =
                backtest.measures.stream().filter(each -> each.group() == group).toList();
        List<Heading> columns = new ArrayList<>(List.of(new Heading(Text.NONE, each -> Predictor.nameOf(each.id()))));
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
                Predictor.nameOf(each.id()),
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
                Text.of("AUC of the priority", "AUC пріоритету"),
                Text.of("AUC of liabilities", "AUC зобов’язань")));
        backtest.deciles.forEach(each -> rows.add(List.of(
                NumberText.of(each.decile()),
                NumberText.rounded(each.assetsUpTo(), 1, List.of()),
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
                Text.of("Observed", "Фактично")));
        List<Text> briers = new ArrayList<>();
        List<Text> totals = new ArrayList<>();
        for (Calibration each : backtest.calibrations) {
            each.bands()
                    .forEach(band -> rows.add(List.of(
                            Predictor.nameOf(each.id()),
                            Text.plain("{}-{}", band.from(), band.to()),
                            NumberText.of(band.companies()),
                            NumberText.of(band.cases()),
                            NumberText.percent(band.predicted(), 2),
                            EstimateFormat.rate(band.observed()))));
            totals.add(Text.plain(
                    "{}: {} / {}",
                    Predictor.nameOf(each.id()),
                    NumberText.rounded(each.predictedCases(), 1, List.of()),
                    NumberText.of(each.actualCases())));
            briers.add(
                    Text.plain("{}: {}", Predictor.nameOf(each.id()), NumberText.rounded(each.brier(), 6, List.of())));
        }
        return new BacktestSection(
                Text.of("Calibration", "Калібрування"),
                rows,
                List.of(
                        Text.of(
                                "Cases predicted / actual. {}.",
                                "Справ за прогнозом / фактично. {}.",
                                Text.join("; ", totals)),
                        Text.of(
                                "Brier scores, where lower is better. {}.",
                                "Оцінки Браєра (менша — краща). {}.",
                                Text.join("; ", briers))));
    }

    private static BacktestSection legend(Backtest backtest) {
        return new BacktestSection(
                Text.of("How to read this", "Як це читати"),
                List.of(),
                List.of(
                        Text.of(
                                "A case is a company against which bankruptcy proceedings were opened. Recall is the share of cases that were flagged, and precision the share of the flagged that became cases. Lift is precision over the share of cases among all.",
                                "Справа — це відкрита щодо підприємства справа про банкрутство. Повнота — частка позначених серед підприємств зі справою; точність — частка підприємств зі справою серед позначених. Ліфт — точність, поділена на частку підприємств зі справою серед усіх."),
                        Text.of(
                                "AUC is the probability that a case outranks a company with none; a random order gives 0.5. Large firms enter bankruptcy proceedings more often, so it is also given for pairs from the same decile of assets. Brackets hold 95% intervals, and \"no better than chance\" means that one reaches down to 0.5.",
                                "AUC — імовірність, що підприємство зі справою стоїть у списку вище за підприємство без неї; випадковий порядок дає 0,5. Щодо великих підприємств справи про банкрутство відкривають частіше, тому його наведено й для пар з одного дециля активів. У дужках — 95% інтервали; «не краще за випадковий вибір» означає, що нижня межа не перевищує 0,5."),
                        Text.of(
                                "Rules: {}",
                                "Правила: {}",
                                backtest.cohort.rules().version())));
    }
}
