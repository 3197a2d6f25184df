package org.solvencywatch.filing;

import java.text.Normalizer;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks that turn a submission into a filing, the same for the stream and for files. */
public final class Admission {
    private static final Instant EARLIEST_DATE = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LATEST_DATE = Instant.parse("9999-01-01T00:00:00Z");

    private Admission() {}

    /** For a submission that arrives at this very moment. */
    public static Filing admit(Submission sent, Instant now) throws Refusal {
        return admit(sent, now, now);
    }

    /**
     * Checks a submission.
     *
     * @param arrival when it came, which ranks it if it is undated; disbelieved where the period had not ended by then
     */
    public static Filing admit(Submission sent, Instant arrival, Instant now) throws Refusal {
        CompanyId company = company(sent.companyId());
        Period period = period(sent, now);
        Rank rank = rank(sent, period.hasEndedBy(arrival) ? arrival : now);
        if (sent.statements().isEmpty() && sent.facts().isEmpty() && !sent.withdrawn()) {
            throw new Refusal(Reason.EMPTY_FILING, "the filing holds no statement, no facts and no withdrawal");
        }
        Map<Form, Statement> statements = new EnumMap<>(Form.class);
        for (Map.Entry<Form, Submission.Columns> filed : sent.statements().entrySet()) {
            statements.put(filed.getKey(), statement(filed.getKey(), filed.getValue()));
        }
        checkAmounts("facts", sent.facts(), Limits.FACTS);
        String kved = text("kved", sent.kved());
        return new Filing(
                company,
                period,
                text("company_name", sent.companyName()),
                kved == null ? null : Kved.parse(kved),
                rank,
                sent.withdrawn(),
                statements,
                sent.facts());
    }

    private static CompanyId company(@Nullable String sent) throws Refusal {
        String id = sent == null ? "" : sent.strip();
        if (id.isEmpty()) {
            throw new Refusal(Reason.NO_COMPANY_ID, "company_id is missing or blank");
        }
        if (!CompanyId.isWellFormed(id)) {
            throw new Refusal(
                    Reason.BAD_COMPANY_ID,
                    "company_id " + Excerpt.of(id) + " is not up to " + CompanyId.MAX_LENGTH
                            + " letters, digits, '.', '_' or '-'");
        }
        return new CompanyId(id);
    }

    private static Period period(Submission sent, Instant now) throws Refusal {
        if (sent.quarter() < 1 || sent.quarter() > 4) {
            throw new Refusal(Reason.BAD_PERIOD, "quarter is " + sent.quarter() + ", not 1 to 4");
        }
        if (sent.year() < Period.FIRST_YEAR || sent.year() > Period.LAST_YEAR) {
            throw new Refusal(
                    Reason.BAD_PERIOD, "year is " + sent.year() + ", not a four-digit year from " + Period.FIRST_YEAR);
        }
        Period period = new Period(sent.year(), sent.quarter());
        if (!period.hasEndedBy(now)) {
            throw new Refusal(Reason.PERIOD_NOT_ENDED, period + " has not ended: its last day is " + period.lastDay());
        }
        return period;
    }

    private static Rank rank(Submission sent, Instant arrival) throws Refusal {
        if (sent.revision() < 0) {
            throw new Refusal(Reason.BAD_VERSION, "revision is " + sent.revision() + "; revisions count from 0");
        }
        Instant filedAt = sent.filedAt();
        if (filedAt == null) {
            return new Rank(sent.revision(), arrival.toEpochMilli(), false, false);
        }
        if (filedAt.isBefore(EARLIEST_DATE) || filedAt.isAfter(LATEST_DATE)) {
            throw new Refusal(Reason.BAD_VERSION, "filed_at is " + filedAt + ", outside the years 1900 to 9998");
        }
        return new Rank(sent.revision(), filedAt.toEpochMilli(), true, false);
    }

    private static @Nullable String text(String field, @Nullable String sent) throws Refusal {
        if (sent == null || sent.isBlank()) {
            return null;
        }
        if (sent.length() > Limits.TEXT_LENGTH) {
            throw new Refusal(
                    Reason.TOO_LARGE,
                    field + " has " + sent.length() + " characters; the limit is " + Limits.TEXT_LENGTH);
        }
        // A Mac stores й and ї as two characters each.
        return Normalizer.normalize(sent.strip(), Normalizer.Form.NFC);
    }

    private static Statement statement(Form form, Submission.Columns sent) throws Refusal {
        Lines current = lines(form.field() + ".current", sent.current());
        Lines comparative =
                sent.comparative() == null ? null : lines(form.field() + ".comparative", sent.comparative());
        // An opening column of zeros says no more than none, so the two must not differ as versions.
        return new Statement(current, form == Form.BALANCE && Lines.NONE.equals(comparative) ? null : comparative);
    }

    private static Lines lines(String place, Map<String, Double> sent) throws Refusal {
        checkAmounts(place, sent, Limits.LINES_IN_COLUMN);
        Lines.Builder builder = new Lines.Builder(sent.size());
        for (Map.Entry<String, Double> line : sent.entrySet()) {
            long amount = Hryvnias.ofThousands(line.getValue());
            int code = lineCode(line.getKey());
            if (code > 0) {
                builder.put(code, amount);
            } else if (amount != 0) {
                builder.stray(line.getKey());
            }
        }
        Lines lines = builder.build();
        if (lines.isEmpty() && lines.strays().stream().anyMatch(key -> key.matches("[0-9]{3}"))) {
            throw new Refusal(
                    Reason.OLD_LINE_CODES, place + " uses the three-digit line codes of the forms from before 2013");
        }
        return lines;
    }

    /** The four-digit code that a key spells, or 0. */
    private static int lineCode(String key) {
        if (key.length() != 4) {
            return 0;
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            int digit = key.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return 0;
            }
            code = code * 10 + digit;
        }
        return code < 1000 ? 0 : code;
    }

    private static void checkAmounts(String place, Map<String, Double> sent, int most) throws Refusal {
        if (sent.size() > most) {
            throw new Refusal(Reason.TOO_LARGE, place + " has " + sent.size() + " entries; the limit is " + most);
        }
        for (Map.Entry<String, Double> amount : sent.entrySet()) {
            String key = amount.getKey();
            double value = amount.getValue();
            if (key.length() > Limits.KEY_LENGTH) {
                throw new Refusal(
                        Reason.TOO_LARGE,
                        place + " has the key " + Excerpt.of(key) + ", longer than " + Limits.KEY_LENGTH
                                + " characters");
            }
            if (!Double.isFinite(value)) {
                throw new Refusal(Reason.NOT_FINITE, place + " " + Excerpt.of(key) + " is " + value);
            }
            if (Math.abs(value) > Limits.AMOUNT) {
                throw new Refusal(
                        Reason.TOO_LARGE,
                        place + " " + Excerpt.of(key) + " is " + value + "; the limit is " + Limits.AMOUNT);
            }
        }
    }
}
