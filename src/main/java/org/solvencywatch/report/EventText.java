package org.solvencywatch.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.report.names.IndicatorNames;
import org.solvencywatch.text.LineWrapper;

/**
 * Formats one run of published events, given as plain JSON, for a terminal. An event's message keeps the language
 * that it was written in.
 */
public final class EventText {
    private static final String INDENT = "    ";
    private static final Pattern INDICATOR = Pattern.compile("Пп|Кп|Кз");

    private final Language language;
    private boolean indicatorsNamed;

    public EventText(Language language) {
        this.language = language;
    }

    public String alert(JsonNode alert) {
        return withLegend(
                Text.plain(
                        "{}  {}: {} → {}",
                        subject(alert),
                        name(Alert.Kind.class, text(alert, "kind")),
                        name(Standing.class, text(alert, "previous_level")),
                        name(Standing.class, text(alert, "level"))),
                text(alert, "message"));
    }

    public String warning(JsonNode warning) {
        return warningLine(warning, changes(warning, signal -> true))
                + LineWrapper.of(text(warning, "message"), INDENT);
    }

    /** One line without the unsupported signals, which would bury the rest; nothing where there are no others. */
    public String warningInBrief(JsonNode warning) {
        List<Text> changes = changes(warning, signal -> signal.evidence() != SignalEvidence.UNSUPPORTED);
        return changes.isEmpty() ? "" : warningLine(warning, changes);
    }

    public String assessment(JsonNode assessment) {
        if (assessment.path("withdrawn").asBoolean()) {
            return line(Text.of("{}  withdrawn", "{}  звіт відкликано", subject(assessment)));
        }
        return withLegend(
                Text.plain(
                        "{}  {}  {}",
                        subject(assessment),
                        name(Level.class, text(assessment, "level")),
                        assessment.path("company_name").asText("")),
                text(assessment, "explanation") + unitCaution(assessment));
    }

    private String unitCaution(JsonNode assessment) {
        return assessment.path("quality").findValuesAsText("code").contains(QualityFault.Code.SUSPECT_UNIT.name())
                ? " "
                        + SuspectUnitCheck.caution(List.of(Period.parse(text(assessment, "period"))))
                                .in(language)
                : "";
    }

    public String sector(JsonNode sector) {
        JsonNode standings = sector.path("by_standing");
        double suspect = sector.path("suspect_liabilities").asDouble();
        return line(Text.of(
                "Section {}  companies {}  critical {}  supercritical {}  liabilities {} thousand UAH{}",
                "Секція {}  підприємств {}  критичних {}  надкритичних {}  зобов’язання {} тис. грн{}",
                CodeNames.groupName(text(sector, "section")),
                count(sector, "companies"),
                count(standings.path("CRITICAL"), "companies"),
                count(standings.path("SUPERCRITICAL"), "companies"),
                NumberText.rounded(sector.path("liabilities").asDouble(), 1, List.of()),
                suspect == 0
                        ? Text.NONE
                        : Text.of(
                                ", of which {} in a suspect unit",
                                ", з них {} у сумнівній одиниці виміру",
                                NumberText.rounded(suspect, 1, List.of()))));
    }

    public String totals(JsonNode totals) {
        return line(Text.of(
                "{} accepted  {} superseded  {} repeated  {} rejected",
                "прийнято {}  застарілих {}  повторних {}  відхилено {}",
                count(totals, "accepted"),
                count(totals, "superseded"),
                count(totals, "repeated"),
                count(totals, "rejected")));
    }

    public String action(JsonNode action) {
        Text what = switch (text(action, "kind")) {
            case "PORTFOLIO_SAVED" ->
                Text.of(
                        "saved the portfolio {}: part {} of {}, companies {}",
                        "збережено портфель {}: частина {} із {}, підприємств {}",
                        text(action, "portfolio"),
                        count(action, "part"),
                        count(action, "parts"),
                        action.path("companies").size());
            case "PORTFOLIO_DELETED" ->
                Text.of("deleted the portfolio {}", "видалено портфель {}", text(action, "portfolio"));
            case "CASE_CHANGED" ->
                Text.plain("{}  {}", text(action, "company_id"), Text.join("; ", caseChanges(action)));
            case "REPORT_WITHDRAWN" ->
                Text.of(
                        "{}  withdrew the report for {}: {}",
                        "{}  відкликано звіт за {}: {}",
                        text(action, "company_id"),
                        text(action, "period"),
                        text(action, "reason"));
            default -> Text.of("an action of a newer release", "дія новішої версії");
        };
        return line(Text.plain("{}  {}  {}", text(action, "at"), text(action, "actor"), what));
    }

    private static List<Text> caseChanges(JsonNode action) {
        List<Text> changes = new ArrayList<>();
        if (CodeNames.constant(CaseStatus.class, text(action, "status")) instanceof CaseStatus status) {
            changes.add(status.text());
        }
        if (action.hasNonNull("assignee")) {
            changes.add(DeskChange.CaseChanged.assignment(text(action, "assignee")));
        }
        if (action.hasNonNull("note")) {
            changes.add(Text.of("note: {}", "нотатка: {}", text(action, "note")));
        }
        return changes;
    }

    public String rejection(JsonNode rejection) {
        String message = language == Language.UK && rejection.hasNonNull("message_uk") ? "message_uk" : "message";
        return line(Text.of(
                        "{}  {} partition {} offset {}",
                        "{}  {}, розділ {}, зміщення {}",
                        name(RejectionReason.class, text(rejection, "reason")),
                        text(rejection, "source_topic"),
                        text(rejection, "source_partition"),
                        text(rejection, "source_offset")))
                + LineWrapper.of(text(rejection, message), INDENT);
    }

    private String warningLine(JsonNode warning, List<Text> changes) {
        return line(Text.of(
                "{}  Early warning: {}", "{}  Раннє попередження: {}", subject(warning), Text.join("; ", changes)));
    }

    private static List<Text> changes(JsonNode warning, Predicate<Signal> shown) {
        List<Text> changes = new ArrayList<>();
        for (String field : List.of("raised", "cleared")) {
            for (JsonNode each : warning.path(field)) {
                Signal signal = Signals.named(text(each, "code"));
                if (shown.test(signal)) {
                    changes.add(Text.plain(field.equals("raised") ? "+ {}" : "− {}", signal.name()));
                }
            }
        }
        return changes;
    }

    /** The indicators are named once, before the first message that uses them. */
    private String withLegend(Text heading, String message) {
        String event = line(heading) + LineWrapper.of(message, INDENT);
        if (indicatorsNamed || !INDICATOR.matcher(message).find()) {
            return event;
        }
        indicatorsNamed = true;
        return line(IndicatorNames.LEGEND) + event;
    }

    private static Text subject(JsonNode event) {
        return Text.plain(
                "{}  {}", text(event, "company_id"), event.path("period").asText("-"));
    }

    private static <E extends Enum<E>> Text name(Class<E> type, String code) {
        return CodeNames.of(CodeNames.constant(type, code));
    }

    private static Text count(JsonNode event, String field) {
        return NumberText.of(event.path(field).decimalValue());
    }

    private static String text(JsonNode event, String field) {
        return event.path(field).asText();
    }

    private String line(Text words) {
        return SafeText.oneLine(words.in(language)).stripTrailing() + "\n";
    }
}
