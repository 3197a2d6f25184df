package org.solvencywatch.report.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.LevelExplanation;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.plan.PlanPosition;
import org.solvencywatch.analysis.plan.StepOutcome;
import org.solvencywatch.analysis.plan.WhatIfResult;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A plan's result as JSON, under the field names of an assessment. */
public final class WhatIfJson {
    private WhatIfJson() {}

    public static ObjectNode of(WhatIfResult result, Language language) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", result.name())
                .put("company_id", Objects.toString(result.company(), null))
                .put("company_name", result.companyName())
                .put("period", Objects.toString(result.period(), null))
                .put("suspect_unit", result.suspectUnit())
                .put("rules_version", result.before().accounts().rules().version())
                .put("sanation_profit", Hryvnias.toThousands(result.outcome().sanationProfit()));
        ArrayNode steps = json.putArray("steps");
        for (StepOutcome step : result.outcome().steps()) {
            ObjectNode item =
                    steps.addObject().put("description", step.description().in(language));
            step.figures().forEach(item.putObject("figures")::put);
            texts(item.putArray("notes"), step.notes(), language);
            ArrayNode successors = item.putArray("successors");
            step.successors().forEach(each -> totals(successors.addObject(), each));
        }
        side(json.putObject("before"), result.before(), language);
        side(json.putObject("after"), result.after(), language);
        texts(json.putArray("notes"), result.notes(), language);
        return json;
    }

    private static void texts(ArrayNode list, List<Text> texts, Language language) {
        texts.forEach(text -> list.add(text.in(language)));
    }

    private static void side(ObjectNode json, PlanPosition side, Language language) {
        Balance balance = side.balance();
        json.put("standing", side.standing().name())
                .put("level", side.level().name())
                .put("pp", Hryvnias.toThousands(balance.pp()))
                .put("kp", balance.kp().value())
                .put("kz", balance.kz().value())
                .put("explanation", LevelExplanation.of(side.basis()).in(language));
        totals(json, balance);
        lines(json.putObject("income"), side.lines(Form.INCOME));
        side.diagnosis().ratios().forEach(json.putObject("ratios")::put);
        ObjectNode models = json.putObject("models");
        side.diagnosis()
                .models()
                .forEach((id, score) -> models.putObject(id)
                        .put("score", score.score())
                        .put(
                                "risk",
                                score.zone() == null
                                        ? null
                                        : score.zone().risk().name())
                        .put("approximate", score.approximate())
                        .put(
                                "reason",
                                score.missing() == null
                                        ? null
                                        : score.missing().text().in(language)));
        ObjectNode classes = json.putObject("classes");
        side.diagnosis()
                .classes()
                .forEach((id, grade) -> classes.putObject(id)
                        .put(
                                "code",
                                grade.label() == null ? null : grade.label().code())
                        .put(
                                "label",
                                grade.label() == null
                                        ? null
                                        : grade.label().text().in(language))
                        .put("score", grade.score()));
        json.putObject("priority")
                .put("probability", side.priority().probability())
                .put("probability_12m", side.priority().probability12m());
        json.putObject("recovery")
                .put("rate", side.recovery().rate())
                .put("liquidation_value", Hryvnias.toThousands(side.recovery().proceeds()))
                .put("costs", Hryvnias.toThousands(side.recovery().costs()));
        WayOut wayOut = WayOut.of(side.basis());
        if (wayOut == null) {
            json.putNull("way_out");
        } else {
            way(json.putObject("way_out"), "debt_relief", wayOut.debtRelief());
            way(json.withObjectProperty("way_out"), "new_equity", wayOut.newEquity());
        }
    }

    private static void way(ObjectNode json, String name, WayOut.@Nullable Amount amount) {
        json.put(name, amount == null ? null : amount.thousands().doubleValue())
                .put(name + "_test", amount == null ? null : amount.test().name());
    }

    private static void totals(ObjectNode json, Balance balance) {
        json.put("assets", Hryvnias.toThousands(balance.assets()))
                .put("liabilities", Hryvnias.toThousands(balance.liabilities()))
                .put("equity", Hryvnias.toThousands(balance.equity()));
        lines(json.putObject("balance"), balance.lines());
    }

    private static void lines(ObjectNode json, LineAmounts lines) {
        LineAmounts.codesOf(lines)
                .forEach(line -> json.put(Integer.toString(line), Hryvnias.toThousands(lines.get(line))));
    }
}
