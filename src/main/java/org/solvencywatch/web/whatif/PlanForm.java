package org.solvencywatch.web.whatif;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.valuation.plan.Instrument;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.RequestParams;

/** The what-if form. Its whole state is in the URL, so a plan can be bookmarked and sent. Blank steps are the last. */
public record PlanForm(CompanyId company, Period period, String name, List<FormStep> steps) {
    public static final String PATH = "/what-if";

    /** With the two ways out to fill in. */
    public static PlanForm blank(CompanyId company, Period period) {
        return new PlanForm(
                company,
                period,
                "",
                List.of(new FormStep(Instrument.WRITE_OFF, Map.of()), new FormStep(Instrument.NEW_EQUITY, Map.of())));
    }

    public static PlanForm of(CompanyId company, Period period, RequestParams params) {
        List<Instrument> known = List.of(Instrument.values());
        List<FormStep> steps = new ArrayList<>();
        for (int index = 0; !params.text(parameter(index)).isEmpty(); index++) {
            Instrument instrument = RequestParams.oneOf(parameter(index), params.text(parameter(index)), known);
            steps.add(FormStep.of(instrument, params, parameter(index) + "."));
        }
        steps.removeIf(FormStep::isBlank);
        Instrument added = params.choice("add", known);
        if (added != null) {
            steps.add(new FormStep(added, Map.of()));
        }
        return new PlanForm(
                company,
                period,
                params.text("name"),
                steps.isEmpty() ? blank(company, period).steps() : steps);
    }

    /** The link that opens a plan of a case; null where it cannot be read. */
    public static @Nullable ConsoleUrl linkTo(CompanyId company, @Nullable String attached) {
        ObjectNode plan = PlanRequest.stored(attached);
        if (plan == null || !plan.path("period").asText().matches("[0-9]{4}Q[1-4]")) {
            return null;
        }
        List<FormStep> steps = new ArrayList<>();
        for (Map.Entry<String, JsonNode> step : plan.path("steps")
                .valueStream()
                .flatMap(JsonNode::propertyStream)
                .toList()) {
            Instrument instrument = Instrument.named(step.getKey());
            if (instrument == null) {
                return null;
            }
            steps.add(FormStep.of(instrument, step.getValue()));
        }
        return new PlanForm(
                        company,
                        Period.parse(plan.path("period").asText()),
                        plan.path("name").asText(""),
                        steps)
                .url();
    }

    /** The parameter that names a step's instrument. Those of its fields follow it after a dot. */
    public static String parameter(int index) {
        return "step" + (index + 1);
    }

    /** A plan of one step, with a way out as its amount. */
    public PlanForm with(Instrument instrument, WayOut.Amount amount) {
        return new PlanForm(
                company,
                period,
                "",
                List.of(new FormStep(
                        instrument, Map.of("amount", amount.thousands().toPlainString()))));
    }

    public PlanForm without(int index) {
        List<FormStep> rest = new ArrayList<>(steps);
        rest.remove(index);
        return new PlanForm(company, period, name, rest);
    }

    public boolean isBlank() {
        return steps.stream().allMatch(FormStep::isBlank);
    }

    public ConsoleUrl url() {
        ConsoleUrl url = ConsoleUrl.of(PATH)
                .with("company", company)
                .with("period", period)
                .with("name", name.isEmpty() ? null : name);
        for (int index = 0; index < steps.size(); index++) {
            url = url.with(parameter(index), steps.get(index).instrument());
            for (Map.Entry<String, String> field : steps.get(index).values().entrySet()) {
                url = url.with(parameter(index) + "." + field.getKey(), field.getValue());
            }
        }
        return url;
    }

    /** As a plan file. */
    public ObjectNode toJson() {
        ObjectNode plan = JsonNodeFactory.instance
                .objectNode()
                .put("company_id", company.value())
                .put("period", period.toString());
        if (!name.isEmpty()) {
            plan.put("name", name);
        }
        ArrayNode list = plan.putArray("steps");
        steps.stream()
                .filter(step -> !step.isBlank())
                .forEach(step -> list.addObject().set(step.instrument().toString(), step.toJson()));
        return plan;
    }

    /** A refusal in the form's own words, not by the keys of a plan file. */
    public Text explain(UnusableInputException refusal) {
        List<String> path = List.of(refusal.path.split("\\.", -1));
        if (path.size() < 3) {
            return Text.plain("{}.", refusal.reason.capitalised());
        }
        FormStep step = steps.get(Integer.parseInt(path.get(1)) - 1);
        return Text.of(
                "Step {} ({}) is refused. {}",
                "Захід {} ({}) відхилено. {}",
                path.get(1),
                step.instrument().title(),
                step.explain(path.subList(3, path.size()), refusal.problem));
    }
}
