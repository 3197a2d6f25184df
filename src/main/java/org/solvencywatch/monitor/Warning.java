package org.solvencywatch.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/**
 * A change in the signals that stand raised for a company.
 *
 * @param period its latest; null where it has none left
 * @param priority of its latest period with a known level
 * @param watch what stands once this is said
 * @param occasion what brought the change, in words
 */
public record Warning(
        CompanyId company,
        @Nullable String name,
        @Nullable Kved kved,
        @Nullable Period period,
        Standing standing,
        @Nullable Priority priority,
        List<Finding> raised,
        List<Signal> cleared,
        Watch watch,
        Cause cause,
        Text occasion,
        String rulesVersion) {

    /** Those of an alert, and the passing of time. */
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
        return watch.warnings();
    }

    public String id() {
        String story = "warning/" + company + "/" + sequence() + "/" + period + "/" + String.join(",", watch.active());
        return UUID.nameUUIDFromBytes(story.getBytes(UTF_8)).toString();
    }

    public Text message() {
        List<Text> parts = new ArrayList<>();
        parts.add(Text.plain("{}, {}.", AlertMessage.who(company, name), occasion));
        raised.forEach(finding -> parts.add(finding.message()));
        if (!cleared.isEmpty()) {
            parts.add(Text.of(
                    "No longer raised: {}.",
                    "Знято: {}.",
                    Text.join("; ", cleared.stream().map(Signal::name).toList())));
        }
        // APPROACHING_CRITICAL clears when the company gets there, which must not read as good news.
        if (standing != Standing.NONE) {
            parts.add(Text.of("Its standing is {}.", "Стан {}.", AlertMessage.words(standing)));
        }
        if (!raised.isEmpty() && cause != Cause.CLOCK) {
            parts.add(AlertMessage.UNITS);
        }
        return Text.join(" ", parts);
    }
}
