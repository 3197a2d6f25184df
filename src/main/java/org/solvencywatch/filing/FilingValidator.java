package org.solvencywatch.filing;

import java.text.Normalizer;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Checks a {@link RawFiling} and turns it into a {@link Filing}. The stream and the file readers share it. */
public final class FilingValidator {
    private static final Instant EARLIEST_DATE = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LATEST_DATE = Instant.parse("9999-01-01T00:00:00Z");

    private static final Text FACTS = Text.of("facts", "додаткові відомості");
    private static final Text KVED = Text.of("kved", "код КВЕД");
    private static final Text NAME = Text.of("company_name", "назва підприємства");
    private static final Text MAX_AMOUNT = Text.of(
            String.valueOf(FilingLimits.AMOUNT),
            NumberText.of(FilingLimits.AMOUNT).in(Language.UK));

    private FilingValidator() {}

    /** Checks a filing that arrives now. */
    public static Filing validate(RawFiling raw, Instant now) throws BadRecordException {
        return validate(raw, now, now);
    }

    /** Checks a filing. An undated one is ordered by {@code arrival}, unless its period had not ended by then. */
    public static Filing validate(RawFiling raw, Instant arrival, Instant now) throws BadRecordException {
        CompanyId company = company(raw.companyId());
        Period period = period(raw, now);
        VersionRank rank = rank(raw, period.hasEndedBy(arrival) ? arrival : now);
        if (raw.statements().isEmpty() && raw.facts().isEmpty() && !raw.withdrawn()) {
            throw new BadRecordException(
                    RejectionReason.EMPTY_FILING,
                    "the filing holds no statement, no facts and no withdrawal",
                    "у звіті немає ні форм, ні додаткових відомостей, ні позначки про відкликання");
        }
        Map<Form, Statement> statements = new EnumMap<>(Form.class);
        for (Map.Entry<Form, RawFiling.RawStatement> filed : raw.statements().entrySet()) {
            statements.put(filed.getKey(), statement(filed.getKey(), filed.getValue()));
        }
        checkAmounts(FACTS, raw.facts(), FilingLimits.FACTS);
        String kved = text(KVED, raw.kved());
        return new Filing(
                company,
                period,
                text(NAME, raw.companyName()),
                kved == null ? null : Kved.parse(kved),
                rank,
                raw.withdrawn(),
                statements,
                raw.facts());
    }

    private static CompanyId company(@Nullable String raw) throws BadRecordException {
        String id = raw == null ? "" : raw.strip();
        if (id.isEmpty()) {
            throw new BadRecordException(
                    RejectionReason.NO_COMPANY_ID, "company_id is missing or blank", "не вказано код підприємства");
        }
        if (!CompanyId.isWellFormed(id)) {
            throw new BadRecordException(
                    RejectionReason.BAD_COMPANY_ID,
                    "company_id {} is not up to {} letters, digits, '.', '_' or '-'",
                    "код підприємства {} хибний: дозволено до {} літер, цифр і знаків «.», «_», «-»",
                    SafeText.quote(id),
                    CompanyId.MAX_LENGTH);
        }
        return new CompanyId(id);
    }

    private static Period period(RawFiling raw, Instant now) throws BadRecordException {
        if (raw.quarter() < 1 || raw.quarter() > 4) {
            throw new BadRecordException(
                    RejectionReason.BAD_PERIOD,
                    "quarter is {}, not 1 to 4",
                    "вказано квартал {}, а має бути від 1 до 4",
                    raw.quarter());
        }
        if (raw.year() < Period.FIRST_YEAR || raw.year() > Period.LAST_YEAR) {
            throw new BadRecordException(
                    RejectionReason.BAD_PERIOD,
                    "year is {}, not a four-digit year from {}",
                    "вказано рік {}, а має бути чотиризначний, не раніше {}",
                    raw.year(),
                    Period.FIRST_YEAR);
        }
        Period period = new Period(raw.year(), raw.quarter());
        if (!period.hasEndedBy(now)) {
            throw new BadRecordException(
                    RejectionReason.PERIOD_NOT_ENDED,
                    "{} has not ended: its last day is {}",
                    "період {} ще не закінчився: його останній день — {}",
                    period,
                    period.lastDay());
        }
        return period;
    }

    private static VersionRank rank(RawFiling raw, Instant arrival) throws BadRecordException {
        if (raw.revision() < 0) {
            throw new BadRecordException(
                    RejectionReason.BAD_VERSION,
                    "revision is {}; revisions count from 0",
                    "вказано номер уточнення {}, а нумерація починається з 0",
                    raw.revision());
        }
        Instant filedAt = raw.filedAt();
        if (filedAt == null) {
            return new VersionRank(raw.revision(), arrival.toEpochMilli(), false, false);
        }
        if (filedAt.isBefore(EARLIEST_DATE) || filedAt.isAfter(LATEST_DATE)) {
            throw new BadRecordException(
                    RejectionReason.BAD_VERSION,
                    "filed_at is {}, outside the years 1900 to 9998",
                    "дата подання {} виходить за межі 1900–9998 років",
                    filedAt);
        }
        return new VersionRank(raw.revision(), filedAt.toEpochMilli(), true, false);
    }

    private static @Nullable String text(Text field, @Nullable String raw) throws BadRecordException {
        if (raw == null || raw.isBlank()) {
            return null;
        }
        if (raw.length() > FilingLimits.TEXT_LENGTH) {
            throw new BadRecordException(
                    RejectionReason.TOO_LARGE,
                    "{} has {} characters; the limit is {}",
                    "{}: кількість символів — {}, а дозволено до {}",
                    field,
                    raw.length(),
                    FilingLimits.TEXT_LENGTH);
        }
        // A Mac stores й and ї as two characters each.
        return Normalizer.normalize(raw.strip(), Normalizer.Form.NFC);
    }

    private static Statement statement(Form form, RawFiling.RawStatement raw) throws BadRecordException {
        LineAmounts current = lines(Text.of("{}.current", "{}, звітна графа", form.text()), raw.current());
        LineAmounts comparative = raw.comparative() == null
                ? null
                : lines(Text.of("{}.comparative", "{}, порівняльна графа", form.text()), raw.comparative());
        // An opening column of zeros means the same as none, so the two must not count as different versions.
        return new Statement(
                current, form == Form.BALANCE && LineAmounts.NONE.equals(comparative) ? null : comparative);
    }

    private static LineAmounts lines(Text place, Map<String, Double> raw) throws BadRecordException {
        checkAmounts(place, raw, FilingLimits.LINES_IN_COLUMN);
        LineAmounts.Builder builder = new LineAmounts.Builder(raw.size());
        for (Map.Entry<String, Double> line : raw.entrySet()) {
            long amount = Hryvnias.ofThousands(line.getValue());
            int code = lineCode(line.getKey());
            if (code > 0) {
                builder.put(code, amount);
            } else if (amount != 0) {
                builder.invalidKey(line.getKey());
            }
        }
        LineAmounts lines = builder.build();
        if (lines.isEmpty() && lines.invalidKeys().stream().anyMatch(key -> key.matches("[0-9]{3}"))) {
            throw new BadRecordException(
                    RejectionReason.OLD_LINE_CODES,
                    "{} uses the three-digit line codes of the forms from before 2013",
                    "{}: використано тризначні коди рядків із форм, чинних до 2013 року",
                    place);
        }
        return lines;
    }

    /** The key as a four-digit line code, or 0 if it is not one. */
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

    private static void checkAmounts(Text place, Map<String, Double> raw, int max) throws BadRecordException {
        if (raw.size() > max) {
            throw new BadRecordException(
                    RejectionReason.TOO_LARGE,
                    "{} has {} entries; the limit is {}",
                    "{}: кількість значень — {}, а дозволено до {}",
                    place,
                    raw.size(),
                    max);
        }
        for (Map.Entry<String, Double> amount : raw.entrySet()) {
            String key = amount.getKey();
            double value = amount.getValue();
            if (key.length() > FilingLimits.KEY_LENGTH) {
                throw new BadRecordException(
                        RejectionReason.TOO_LARGE,
                        "{} has the key {}, longer than {} characters",
                        "{}: код {} довший за {} символи",
                        place,
                        SafeText.quote(key),
                        FilingLimits.KEY_LENGTH);
            }
            if (!Double.isFinite(value)) {
                throw new BadRecordException(
                        RejectionReason.NOT_FINITE,
                        "{} {} is {}",
                        "{}: значення {} {}",
                        place,
                        SafeText.quote(key),
                        Text.of(String.valueOf(value), Double.isNaN(value) ? "не є числом" : "нескінченне"));
            }
            if (Math.abs(value) > FilingLimits.AMOUNT) {
                throw new BadRecordException(
                        RejectionReason.TOO_LARGE,
                        "{} {} is {}; the limit is {}",
                        "{}: значення {} {}; межа — {}",
                        place,
                        SafeText.quote(key),
                        Text.of(String.valueOf(value), "завелике за модулем"),
                        MAX_AMOUNT);
            }
        }
    }
}
