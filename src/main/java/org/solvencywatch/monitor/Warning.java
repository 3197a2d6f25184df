package org.solvencywatch.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/**
 * A change in the set of signals that are raised for a company.
 *
 * @param period its latest; null where it has none left
 * @param priority that of its latest period with a known level
 * @param suspectPeriod that period, if its amounts may be in the wrong unit
 * @param state the signals that are raised after this change
 * @param causeText the cause, in words
 */
public record Warning(
        CompanyId company,
        @Nullable String name,
        @Nullable Kved kved,
        @Nullable Period period,
        Standing standing,
        @Nullable Priority priority,
        @Nullable Period suspectPeriod,
        List<RaisedSignal> raised,
        List<Signal> cleared,
        WarningState state,
        Cause cause,
        Text causeText,
        String rulesVersion) {

    /** An alert's causes, and the date passing a deadline. */
    public enum Cause {
        NEW_PERIOD,
        LATE_FILING,
        CORRECTION,
        WITHDRAWAL,
        RULES_CHANGED,
        CLOCK
    }

    /** Counts the company's warnings from 1. */
    public long sequence() {
        return state.warningCount();
    }

    public String id() {
        String identity =
                "warning/" + company + "/" + sequence() + "/" + period + "/" + String.join(",", state.active());
        return UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString();
    }

    public Text message() {
        List<Text> parts = new ArrayList<>();
        parts.add(Text.plain("{}, {}.", AlertMessage.companyLabel(company, name), causeText));
        raised.forEach(signal -> parts.add(signal.message()));
        if (!cleared.isEmpty()) {
            parts.add(Text.of(
                    "No longer raised: {}.",
                    "Знято: {}.",
                    Text.join("; ", cleared.stream().map(Signal::name).toList())));
        }
        // APPROACHING_CRITICAL clears when the company turns critical, which must not read as good news.
        if (standing != Standing.NONE) {
            parts.add(Text.of("Its risk status is {}.", "Статус ризику — {}.", AlertMessage.standingName(standing)));
        }
        if (!raised.isEmpty() && cause != Cause.CLOCK) {
            parts.add(AlertMessage.UNITS);
            if (suspectPeriod != null) {
                parts.add(SuspectUnitCheck.caution(List.of(suspectPeriod)));
            }
        }
        return Text.join(" ", parts);
    }
}
