package org.solvencywatch.web.list;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.AlertMessage;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.inbox.InboxQuery;
import org.solvencywatch.readmodel.inbox.NetChange;
import org.solvencywatch.web.shared.DisplayNames;

/** Says in words what changed for a company in the inbox, and why that matters. */
public final class NewsText {
    private NewsText() {}

    /** All of it as a paragraph. */
    static Text of(InboxQuery.InboxRow row) {
        List<Text> sentences = new ArrayList<>(List.of(Text.plain("{}.", headline(row)), why(row)));
        if (row.company().figures().newEquity() != null) {
            sentences.add(row.company().figures().wayOut());
        }
        if (row.company().figures().suspectUnit()) {
            sentences.add(SuspectUnitCheck.caution(List.of(row.company().period())));
        }
        if (!row.change().raised().isEmpty()) {
            sentences.add(Text.of(
                    "Raised: {}.", "Нові сигнали: {}.", names(row.change().raised())));
        }
        if (!row.change().cleared().isEmpty()) {
            sentences.add(Text.of(
                    "Cleared: {}.", "Зняті сигнали: {}.", names(row.change().cleared())));
        }
        return Text.join(" ", sentences);
    }

    public static Text headline(InboxQuery.InboxRow row) {
        NetChange change = row.change();
        NetChange.StandingChange standing = change.standing();
        if (standing == null) {
            return change.raised().isEmpty()
                    ? Text.of(
                            "Early warnings cleared: {}",
                            "Знято ранніх попереджень: {}",
                            change.cleared().size())
                    : Text.of(
                            "New early warnings: {}",
                            "Нових ранніх попереджень: {}",
                            change.raised().size());
        }
        if (standing.from() == Standing.NONE) {
            return Text.of("Signs of {} found", "Виявлено ознаки {}", AlertMessage.insolvency(standing.to()));
        }
        return switch (standing.to()) {
            case SUPERCRITICAL ->
                Text.of("Worsened from critical to supercritical", "Погіршення з критичного до надкритичного");
            case CRITICAL ->
                Text.of("Eased from supercritical to critical", "Поліпшення з надкритичного до критичного");
            case NONE -> ending(row, AlertMessage.insolvency(standing.from()));
        };
    }

    private static Text ending(InboxQuery.InboxRow row, Text insolvency) {
        if (row.company().verdict() == SummaryVerdict.ASSETS_GONE) {
            return Text.of(
                    "Lost almost all its assets, and with them the signs of {}",
                    "Разом з активами зникли й ознаки {}",
                    insolvency);
        }
        return row.change().cause() == Warning.Cause.NEW_PERIOD
                ? Text.of("No more signs of {}", "Більше немає ознак {}", insolvency)
                : Text.of("Alert of {} cancelled", "Сповіщення про ознаки {} скасовано", insolvency);
    }

    /** The reason for the verdict; or, where only signals were raised, the record of the one that foretold most. */
    public static Text why(InboxQuery.InboxRow row) {
        return row.change().raised().stream()
                .filter(code -> row.change().standing() == null)
                .map(Signals::named)
                .filter(signal -> signal.evidence() == SignalEvidence.SUPPORTED)
                .max(Comparator.comparingDouble(
                        signal -> requireNonNull(signal.lift()).lift()))
                .map(signal -> Text.plain("{}. {}", signal.name(), signal.evidenceText()))
                .orElseGet(() -> VerdictReason.of(row.company()));
    }

    private static Text names(List<String> codes) {
        return Text.join("; ", codes.stream().map(DisplayNames::signal).toList());
    }
}
