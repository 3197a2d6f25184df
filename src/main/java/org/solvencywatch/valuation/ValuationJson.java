package org.solvencywatch.valuation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;

/** A valuation as JSON. */
public final class ValuationJson {
    private ValuationJson() {}

    public static JsonNode of(Valuation valuation, Language language) {
        Assessment filed = valuation.filed;
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", valuation.name)
                .put("company_id", filed == null ? null : filed.company().value())
                .put("period", filed == null ? null : filed.period().toString())
                .put("rules_version", filed == null ? null : filed.rules().version());
        ObjectNode methods = json.putObject("methods");
        valuation.done.forEach((approach, workings) -> fill(methods.putObject(approach.id()), workings, language));
        ObjectNode undone = json.putObject("not_worked_out");
        valuation.undone.forEach((approach, why) -> undone.put(approach.id(), why.reason.in(language)));
        return json;
    }

    private static void fill(ObjectNode method, ValuationSteps workings, Language language) {
        workings.steps.stream()
                .filter(step -> step.key() != null)
                .forEach(step -> method.put(step.key(), published(step.quantity(), step.value())));
        if (workings.decision != null) {
            method.put("decision", workings.decision);
        }
        for (ValuationSteps.Payout each : workings.payouts) {
            ObjectNode payout = each.creditor() == null
                    ? method.withArrayProperty("ranks").addObject()
                    : method.withArrayProperty("creditors").addObject().put("creditor", each.creditor());
            payout.put("rank", each.rank())
                    .put("claim", each.claim())
                    .put("paid", each.paid())
                    .put("loss", QuantityKind.AMOUNT.published(each.claim() - each.paid()))
                    .put("coverage", published(QuantityKind.RATE, each.coverage()));
        }
        ArrayNode steps = method.putArray("workings");
        workings.steps.forEach(step -> steps.addObject()
                .put("label", step.label().in(language).strip())
                .put("value", published(step.quantity(), step.value()))
                .put("how", step.how().in(language)));
        ArrayNode notes = method.putArray("notes");
        workings.notes.forEach(note -> notes.add(note.in(language)));
    }

    private static @Nullable Double published(QuantityKind quantity, @Nullable Double value) {
        return value == null ? null : quantity.published(value);
    }
}
