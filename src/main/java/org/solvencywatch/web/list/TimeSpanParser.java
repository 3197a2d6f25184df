package org.solvencywatch.web.list;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.readmodel.query.TimeSpan;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;

/** Reads {@code since} and {@code until}. A date means that whole day; it, and a time with no offset, are in the zone. */
final class TimeSpanParser {
    private TimeSpanParser() {}

    static TimeSpan of(RequestParams params, ZoneId zone) {
        return new TimeSpan(instant(params, "since", zone, 0), instant(params, "until", zone, 1));
    }

    private static @Nullable Instant instant(RequestParams params, String name, ZoneId zone, int daysAfterDate) {
        // An offset's plus sign arrives as a space unless it was escaped.
        String text = params.text(name)
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^([0-9-]{10}) ", "$1T")
                .replace(' ', '+');
        if (text.isEmpty()) {
            return null;
        }
        try {
            if (text.matches("[0-9]{4}-[0-9-]{5}")) {
                return LocalDate.parse(text)
                        .plusDays(daysAfterDate)
                        .atStartOfDay(zone)
                        .toInstant();
            }
            if (text.matches("[0-9]{4}-.*T[0-9:.]+")) {
                return LocalDateTime.parse(text).atZone(zone).toInstant();
            }
            if (text.matches("[0-9]{4}-.*")) {
                return OffsetDateTime.parse(text).toInstant();
            }
        } catch (DateTimeParseException e) {
            // Reported below, in both languages.
        }
        throw new HttpException(
                400,
                "{}: {} is neither a date such as 2025-10-31 nor a time such as 2025-10-31T09:00:00Z.",
                "{}: {} — не дата на зразок 2025-10-31 і не час на зразок 2025-10-31T09:00:00Z.",
                name,
                SafeText.quote(params.text(name)));
    }
}
