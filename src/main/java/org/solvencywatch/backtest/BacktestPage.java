package org.solvencywatch.backtest;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A backtest as one self-contained HTML file, with charts of the rankings and a small one for each model. */
public record BacktestPage(
        Language language,
        Text title,
        List<BacktestSection> sections,
        List<CurveChart> charts,
        List<CurveChart> models) {
    private static final Text CAUGHT = Text.of("Cases caught", "Виявлено справ");
    private static final Text FALSE_ALARMS = Text.of("Other companies flagged", "Позначено інших підприємств");

    private static final Map<String, String> STYLES = Map.of(
            Backtest.CROSS_VALIDATED,
            "main",
            Predictor.PRIORITY.id(),
            "second",
            Predictor.LIABILITIES.id(),
            "baseline",
            Backtest.BASELINE,
            "baseline",
            Predictor.STATUTORY.id(),
            "third");

    public static String html(Backtest backtest, Language language) {
        List<PredictorMetrics> compared = backtest.measures.stream()
                .filter(each -> STYLES.containsKey(each.id()))
                .toList();
        List<CurveChart> charts = List.of(
                new CurveChart(
                        Text.of("ROC curves", "Криві ROC"),
                        FALSE_ALARMS,
                        CAUGHT,
                        1,
                        compared.stream()
                                .map(each -> roc(each, styleOf(each.id())))
                                .toList()),
                new CurveChart(
                        Text.of("Cumulative gains", "Накопичена частка виявлених справ"),
                        Text.of("Companies reviewed", "Розглянуто підприємств"),
                        CAUGHT,
                        1,
                        compared.stream().map(BacktestPage::gains).toList()),
                calibration(backtest));
        List<CurveChart> models = backtest.measures.stream()
                .filter(each -> each.group() == Predictor.Group.MODEL && each.isTested())
                .map(each -> new CurveChart(
                        Text.plain("{}, AUC {}", Predictor.nameOf(each.id()), EstimateFormat.areaAlone(each.auc())),
                        FALSE_ALARMS,
                        CAUGHT,
                        1,
                        List.of(roc(each, "main"))))
                .toList();
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(ContentType.Html)
                .render(
                        "backtest/page.jte",
                        new BacktestPage(
                                language, BacktestReport.title(backtest), BacktestReport.of(backtest), charts, models),
                        html);
        return html.toString();
    }

    private static String styleOf(String id) {
        return STYLES.getOrDefault(id, "third");
    }

    private static CurveChart.Line roc(PredictorMetrics measure, String style) {
        double others = measure.scored() - measure.cases();
        return line(measure, style, stop -> (stop.read() - stop.cases()) / others);
    }

    private static CurveChart.Line gains(PredictorMetrics measure) {
        return line(measure, styleOf(measure.id()), stop -> (double) stop.read() / measure.scored());
    }

    private static CurveChart.Line line(
            PredictorMetrics measure, String style, ToDoubleFunction<GainsCurve.Point> across) {
        return new CurveChart.Line(
                Predictor.nameOf(measure.id()),
                style,
                false,
                measure.gains().stops().stream()
                        .map(stop -> new CurveChart.Point(
                                across.applyAsDouble(stop), (double) stop.cases() / measure.cases()))
                        .toList());
    }

    private static CurveChart calibration(Backtest backtest) {
        List<CurveChart.Line> lines = backtest.calibrations.stream()
                .filter(each -> STYLES.containsKey(each.id()))
                .map(each -> new CurveChart.Line(
                        Predictor.nameOf(each.id()),
                        styleOf(each.id()),
                        true,
                        each.bands().stream()
                                .map(band -> new CurveChart.Point(
                                        band.predicted(), band.observed().value()))
                                .toList()))
                .toList();
        double highest = lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(point -> Math.max(point.x(), point.y()))
                .max()
                .orElseThrow();
        // So that each of the four ticks is a round number.
        double step = highest < 0.04 ? 0.004 : 0.04;
        return new CurveChart(
                Text.of("Calibration", "Калібрування"),
                Text.of("Predicted", "Прогноз"),
                Text.of("Observed", "Фактично"),
                Math.ceil(highest / step) * step,
                lines);
    }
}
