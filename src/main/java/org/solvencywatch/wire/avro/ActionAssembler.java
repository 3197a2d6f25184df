package org.solvencywatch.wire.avro;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** Turns the events of the actions topic, taken in order, back into actions. It holds a portfolio's parts until the last. */
public final class ActionAssembler {
    /** A console that is killed while it sends leaves parts that are never completed, so only the newest are kept. */
    private static final int UNFINISHED_KEPT = 32;

    private final Map<String, List<List<Borrower>>> unfinished = new LinkedHashMap<>();

    /**
     * Empty while parts are to come, and for a kind that only a newer release knows.
     *
     * @throws IllegalArgumentException where the event breaks the schema's rules
     */
    public Optional<DeskAction> take(GenericRecord event) {
        String id = required(event, "action_id");
        Optional<? extends DeskChange> change = switch (ActionEvents.Kind.valueOf(required(event, "kind"))) {
            case PORTFOLIO_SAVED -> addPart(id, event);
            case PORTFOLIO_DELETED -> Optional.of(new DeskChange.PortfolioDeleted(portfolio(event)));
            case CASE_CHANGED -> Optional.of(caseChange(event));
            case REPORT_WITHDRAWN -> Optional.of(withdrawal(event));
            case UNRECOGNISED -> Optional.empty();
        };
        Actor actor = new Actor(required(event, "actor"), optional(event, "actor_id"));
        return change.map(done -> new DeskAction(id, Instant.ofEpochMilli((Long) event.get("at")), actor, done));
    }

    private Optional<DeskChange.PortfolioSaved> addPart(String id, GenericRecord event) {
        List<List<Borrower>> parts = requireNonNullElse(unfinished.remove(id), new ArrayList<>());
        int part = (Integer) event.get("part");
        if (part != parts.size() + 1) {
            throw new IllegalArgumentException("part " + part + " of a portfolio came without the parts before it");
        }
        parts.add(((List<?>) event.get("companies"))
                .stream().map(item -> borrower((GenericRecord) item)).toList());
        if (part >= (Integer) event.get("parts")) {
            return Optional.of(new DeskChange.PortfolioSaved(
                    portfolio(event), parts.stream().flatMap(List::stream).toList()));
        }
        unfinished.put(id, parts);
        if (unfinished.size() > UNFINISHED_KEPT) {
            unfinished.remove(unfinished.keySet().iterator().next());
        }
        return Optional.empty();
    }

    private static Borrower borrower(GenericRecord item) {
        return new Borrower(new CompanyId(required(item, "company_id")), (Double) item.get("exposure"));
    }

    private static DeskChange.CaseChanged caseChange(GenericRecord event) {
        String status = optional(event, "status");
        return new DeskChange.CaseChanged(
                new CompanyId(required(event, "company_id")),
                status == null || status.equals("UNRECOGNISED") ? null : CaseStatus.valueOf(status),
                optional(event, "assignee"),
                optional(event, "note"),
                new WorseningMark((Long) event.get("seen_alert"), (Long) event.get("seen_warning")),
                event.hasField("plan") ? optional(event, "plan") : null);
    }

    private static DeskChange.ReportWithdrawn withdrawal(GenericRecord event) {
        return new DeskChange.ReportWithdrawn(
                new CompanyId(required(event, "company_id")),
                Period.parse(required(event, "period")),
                required(event, "reason"),
                Integer.parseInt(required(event, "revision")),
                event.get("filed_at") instanceof Long filedAt ? Instant.ofEpochMilli(filedAt) : null);
    }

    private static PortfolioName portfolio(GenericRecord event) {
        return new PortfolioName(required(event, "portfolio"));
    }

    private static @Nullable String optional(GenericRecord event, String field) {
        return Objects.toString(event.get(field), null);
    }

    private static String required(GenericRecord event, String field) {
        String value = optional(event, field);
        if (value == null) {
            throw new IllegalArgumentException("it has no " + field);
        }
        return value;
    }
}
