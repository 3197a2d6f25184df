package org.solvencywatch.web.whatif;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.plan.WhatIfResult;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.valuation.plan.PlanRunner;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.HttpException;

/** Runs a plan, sent as JSON, on the read model's filings. */
public final class PlanRequest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private PlanRequest() {}

    public static WhatIfResult run(ReadModel readModel, JsonNode plan) throws UnusableInputException {
        String code = plan.path("company_id").asText("");
        Map<CompanyId, Map<Period, StoredPeriod>> read = new HashMap<>();
        Function<CompanyId, Map<Period, StoredPeriod>> reports =
                company -> read.computeIfAbsent(company, readModel.companies()::reportsOf);
        if (CompanyId.isWellFormed(code) && reports.apply(new CompanyId(code)).isEmpty()) {
            throw CompanyLookup.notOnFile(readModel, new CompanyId(code));
        }
        return new PlanRunner(
                        company -> AssessedHistory.of(company, reports.apply(company), readModel.rules()),
                        readModel.rules())
                .run(node("", plan), null);
    }

    /** The same for a program: a plan that is wrong, or cannot be taken, is a 422. */
    public static WhatIfResult runOrRefuse(ReadModel readModel, JsonNode plan) {
        try {
            return run(readModel, plan);
        } catch (UnusableInputException e) {
            throw new HttpException(422, "{}.", "{}.", e.reason);
        }
    }

    /** A plan from the actions topic, which any program can write to; null where it is no JSON object. */
    public static @Nullable ObjectNode stored(@Nullable String plan) {
        try {
            return plan != null && JSON.readTree(plan) instanceof ObjectNode object ? object : null;
        } catch (JsonProcessingException e) {
            return null;
        }
    }

    /** JSON has no lines worth naming, so every value is on the first. A null counts as left out. */
    static YamlNode node(String key, JsonNode value) {
        if (!value.isContainerNode()) {
            return new YamlNode(key, 1, scalar(value), false, List.of());
        }
        List<YamlNode> children = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(item -> children.add(node(Integer.toString(children.size() + 1), item)));
        } else {
            value.propertyStream()
                    .filter(entry -> !entry.getValue().isNull())
                    .forEach(entry -> children.add(node(entry.getKey(), entry.getValue())));
        }
        return new YamlNode(key, 1, null, value.isArray(), children);
    }

    /** A number is written out in full, so that a form shows 10000000 and not 1.0E7. */
    static String scalar(JsonNode value) {
        return value.isFloatingPointNumber() && Double.isFinite(value.doubleValue())
                ? value.decimalValue().stripTrailingZeros().toPlainString()
                : value.asText().strip();
    }
}
