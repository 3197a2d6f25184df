package org.solvencywatch.web.whatif;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import org.solvencywatch.analysis.plan.Shock;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.valuation.plan.Instrument;
import org.solvencywatch.valuation.plan.PlanStepReader;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;

/** Reads a portfolio shock, and the id of its run, from a request. */
public final class ShockParams {
    /** The parameter that tells one run of a shock from the next, which sees newer filings. */
    public static final String RUN = "run";

    private ShockParams() {}

    /** From the API's parameters, which are written as in a plan file. */
    public static Shock shockOf(RequestParams params) {
        ObjectNode step = JsonNodeFactory.instance.objectNode();
        Instrument.SHOCK.keys().forEach(key -> step.put(key, params.optional(key)));
        try {
            return read(step);
        } catch (UnusableInputException e) {
            throw new HttpException(400, "{}.", "{}.", e.reason);
        }
    }

    /** From a page's form. */
    public static Shock shockOf(FormStep form) {
        try {
            return read(form.toJson());
        } catch (UnusableInputException e) {
            throw new HttpException(400, "{}", "{}", form.explain(List.of(e.path), e.problem));
        }
    }

    private static Shock read(JsonNode step) throws UnusableInputException {
        return PlanStepReader.shock(YamlField.of(PlanRequest.node("", step)));
    }

    /** The parameters with a run, a new one unless they name one. */
    public static RequestParams withRun(RequestParams params) {
        return params.optional(RUN) == null ? params.with(RUN, UUID.randomUUID().toString()) : params;
    }
}
