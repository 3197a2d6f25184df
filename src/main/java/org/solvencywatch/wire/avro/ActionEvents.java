package org.solvencywatch.wire.avro;

import java.util.List;
import java.util.stream.IntStream;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.wire.Topic;

/** Maps the desk's actions to the events of their topic. {@link ActionAssembler} does the reverse. */
public final class ActionEvents {
    /** With the longest ids, a part stays under the 1 MB that brokers take by default. */
    static final int BORROWERS_IN_PART = 5000;

    /** The symbols of the schema's {@code kind}. */
    enum Kind {
        PORTFOLIO_SAVED,
        PORTFOLIO_DELETED,
        CASE_CHANGED,
        UNRECOGNISED,
        REPORT_WITHDRAWN
    }

    private ActionEvents() {}

    /** The record's key, which keeps the actions on one portfolio or case in order. */
    public static String keyOf(DeskChange change) {
        if (change instanceof DeskChange.PortfolioSaved saved) {
            return "portfolio/" + saved.name();
        }
        if (change instanceof DeskChange.ReportWithdrawn withdrawn) {
            return "case/" + withdrawn.company();
        }
        return change instanceof DeskChange.PortfolioDeleted deleted
                ? "portfolio/" + deleted.name()
                : "case/" + ((DeskChange.CaseChanged) change).company();
    }

    /** One event, or for a large portfolio several, to be sent in order. */
    public static List<AvroEvent> of(DeskAction action) {
        if (action.change() instanceof DeskChange.PortfolioSaved saved) {
            int parts = Math.max(1, (saved.borrowers().size() + BORROWERS_IN_PART - 1) / BORROWERS_IN_PART);
            return IntStream.range(0, parts)
                    .mapToObj(part -> partOf(action, saved, part, parts))
                    .toList();
        }
        if (action.change() instanceof DeskChange.PortfolioDeleted deleted) {
            return List.of(event(
                    out -> whole(head(out, action, Kind.PORTFOLIO_DELETED).string("portfolio", deleted.name()))
                            .integer("seen_alert", 0)
                            .integer("seen_warning", 0)));
        }
        if (action.change() instanceof DeskChange.ReportWithdrawn withdrawn) {
            return List.of(event(out -> whole(head(out, action, Kind.REPORT_WITHDRAWN))
                    .string("company_id", withdrawn.company())
                    .integer("seen_alert", 0)
                    .integer("seen_warning", 0)
                    .string("period", withdrawn.period())
                    .string("reason", withdrawn.reason())
                    .integer("revision", withdrawn.revision())
                    .timestamp("filed_at", withdrawn.filedAt())));
        }
        DeskChange.CaseChanged change = (DeskChange.CaseChanged) action.change();
        return List.of(event(out -> whole(head(out, action, Kind.CASE_CHANGED))
                .string("company_id", change.company())
                .symbol("status", change.status())
                .string("assignee", change.assignee())
                .string("note", change.note())
                .integer("seen_alert", change.seen().alert())
                .integer("seen_warning", change.seen().warning())
                .string("plan", change.plan())));
    }

    private static AvroEvent partOf(DeskAction action, DeskChange.PortfolioSaved saved, int index, int parts) {
        List<Borrower> all = saved.borrowers();
        List<Borrower> share =
                all.subList(index * BORROWERS_IN_PART, Math.min(all.size(), (index + 1) * BORROWERS_IN_PART));
        return event(out -> head(out, action, Kind.PORTFOLIO_SAVED)
                .string("portfolio", saved.name())
                .records("companies", share, ActionEvents::borrower)
                .integer("part", index + 1L)
                .integer("parts", parts)
                .integer("seen_alert", 0)
                .integer("seen_warning", 0));
    }

    private static void borrower(AvroRecordWriter out, Borrower borrower) {
        out.string("company_id", borrower.company()).number("exposure", borrower.exposure());
    }

    private static AvroRecordWriter head(AvroRecordWriter out, DeskAction action, Kind kind) {
        return out.string("action_id", action.id())
                .timestamp("at", action.at())
                .string("actor", action.actor().name())
                .string("actor_id", action.actor().id())
                .symbol("kind", kind);
    }

    private static AvroRecordWriter whole(AvroRecordWriter out) {
        return out.records("companies", List.of(), ActionEvents::borrower)
                .integer("part", 1)
                .integer("parts", 1);
    }

    private static AvroEvent event(AvroRecordWriter.Content content) {
        return new AvroEvent(Topic.ACTIONS, Language.EN, content);
    }
}
