package org.solvencywatch.backtest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A backtest as JSON. The small records' component names are its field names, so they must not change. */
public final class BacktestJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    private BacktestJson() {}

    public static JsonNode of(Backtest backtest) {
        Cohort cohort = backtest.cohort;
        ObjectNode json = MAPPER.createObjectNode()
                .put("as_of", cohort.outcomes().asOf().toString())
                .put("until", cohort.outcomes().until().toString())
                .put("horizon_months", cohort.outcomes().horizonMonths())
                .put("rules_version", cohort.rules().version())
                .put("companies", cohort.size())
                .put("cases", cohort.cases())
                .putPOJO("left_out", cohort.leftOut());
        ObjectNode predictors = json.putObject("predictors");
        backtest.measures.forEach(measure -> fill(predictors.putObject(measure.id()), measure));
        json.putPOJO("lead_over_liabilities", backtest.lead)
                .putPOJO("size_deciles", backtest.deciles)
                .putPOJO("calibration", backtest.calibrations);
        json.put(
                "form",
                backtest.refits.isEmpty() ? null : backtest.refits.get(0).form().toString());
        ObjectNode forms = json.putObject("forms");
        backtest.refits.forEach(refit -> fill(forms.putObject(refit.form().toString()), refit.measured()));
        ObjectNode year = json.putObject("twelve_months");
        backtest.twelveMonths.forEach(each -> year.putObject(each.id())
                .putPOJO("auc", each.auc())
                .putPOJO("auc_within_size", each.aucWithinSize())
                .put("cases_in_top_5", each.casesInTop())
                .putPOJO("auc_after_first_quarter", each.aucAfterFirstQuarter()));
        return MAPPER.valueToTree(json);
    }

    private static void fill(ObjectNode json, PredictorMetrics measure) {
        json.put("group", measure.group().name())
                .put("scored", measure.scored())
                .put("cases", measure.cases())
                .put("flagged", measure.flagged())
                .put("share_flagged", measure.shareFlagged())
                .putPOJO("recall", measure.recall())
                .putPOJO("precision", measure.precision())
                .putPOJO("lift", measure.lift())
                .putPOJO("auc", measure.auc())
                .putPOJO("auc_within_size", measure.aucWithinSize())
                .put("cases_in_top_5", measure.casesInTop())
                .putPOJO("liabilities_auc", measure.liabilities().auc())
                .putPOJO("liabilities_auc_within_size", measure.liabilities().aucWithinSize());
    }
}
