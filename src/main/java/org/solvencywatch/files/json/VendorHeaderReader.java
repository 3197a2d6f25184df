package org.solvencywatch.files.json;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.DateParser;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.PeriodResolver;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.TableOption;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.json.VendorScope.Field;
import org.solvencywatch.files.tag.FormLabel;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Finds whose amounts these are, and for when, in the levels of a reply around them. The nearest level wins. */
record VendorHeaderReader(List<VendorScope> levels, ReadOptions options) {
    /** Amounts with the same key are one form of one filing. */
    record Key(
            String company,
            int year,
            int quarter,
            int revision,
            @Nullable Instant filedAt,
            AmountUnit unit,
            FormLabel label) {}

    private static final Text IN_REPLY = Text.of("the form", "у формі");

    /** The forms' own numbers in the state classifier of documents, which can also stand under "code". */
    private static final String FORM_NUMBER = "18010[0-9]{2}";

    private static final Set<String> NAME_OR_CODE = Set.of("company", "підприємство");

    FormLabel label() throws UnreadableException {
        if (levels.stream().mapToInt(level -> level.fields().size()).sum() > VendorScope.MAX_FIELDS) {
            throw new UnreadableException(
                    "more than {} fields describe its company, period and form",
                    "підприємство, період і форму описують понад {} полів",
                    VendorScope.MAX_FIELDS);
        }
        FormLabel label = FormLabel.NONE;
        for (int at = levels.size() - 1; at >= 0; at--) {
            VendorScope level = levels.get(at);
            label = level.key().isEmpty() ? label : label.withName(level.key());
            for (Field field : level.fields()) {
                if (field.ofForm()) {
                    label = label.with(field.name(), field.value());
                } else if (VendorScope.TITLES.contains(field.heading()) && !isCompanyName(field, level)) {
                    label = label.withName(field.value());
                }
            }
        }
        return label;
    }

    Key key(FormLabel label) throws UnreadableException {
        String company = company();
        PeriodResolver when = period();
        Field revision = nearest(HeaderField.REVISION);
        Field filedAt = nearest(HeaderField.FILED_AT);
        Field unit = nearest(HeaderField.UNIT);
        AmountUnit given = options.unit() == null ? AmountUnit.THOUSANDS : options.unit();
        return new Key(
                company,
                when.year(IN_REPLY),
                when.quarter(IN_REPLY, 4),
                revision == null ? 0 : CellParser.whole(what(revision), revision.value()),
                filedAt == null ? null : DateParser.moment(what(filedAt), filedAt.value(), null),
                unit == null ? given : UnitParser.named(what(unit), unit.value()),
                label);
    }

    @Nullable
    String name() throws UnreadableException {
        for (VendorScope level : levels) {
            for (Field field : level.fields()) {
                if (isCompanyName(field, level)) {
                    return DecodedText.requireDecoded(field.value());
                }
            }
        }
        return null;
    }

    @Nullable
    String kved() throws UnreadableException {
        Field kved = nearest(HeaderField.KVED);
        return kved == null ? null : DecodedText.requireDecoded(kved.value());
    }

    /** A bare "name" is the company's only beside its code, and if it is not that of a form. */
    private static boolean isCompanyName(Field field, VendorScope level) {
        boolean named = field.kind() == HeaderField.NAME
                || (field.kind() == HeaderField.COMPANY && NAME_OR_CODE.contains(field.heading()));
        if (!named || CellParser.isDigits(field.value())) {
            return false;
        }
        return !VendorScope.TITLES.contains(field.heading())
                || (level.fields().stream().anyMatch(other -> isEdrpou(other) || mayBeEdrpou(other))
                        && !FormLabel.namesAStatement(field.value()));
    }

    private static boolean isEdrpou(Field field) {
        return field.kind() == HeaderField.COMPANY
                && !field.heading().equals("companyid")
                && !NAME_OR_CODE.contains(field.heading());
    }

    /** These names can also hold a vendor's own number, so they count only where there is no other. */
    private static boolean mayBeEdrpou(Field field) {
        return (field.heading().equals("code") || field.kind() == HeaderField.COMPANY)
                && field.value().matches("[0-9]{5,10}")
                && !field.value().matches(FORM_NUMBER);
    }

    private String company() throws UnreadableException {
        Field field = nearest(VendorHeaderReader::isEdrpou, true);
        field = field != null ? field : nearest(VendorHeaderReader::mayBeEdrpou, true);
        if (field != null) {
            return CellParser.padded(CellParser.companyId(what(field), DecodedText.requireDecoded(field.value())));
        }
        if (options.company() == null) {
            throw missing(TableOption.COMPANY);
        }
        return options.company().value();
    }

    private PeriodResolver period() throws UnreadableException {
        PeriodResolver when = new PeriodResolver();
        for (VendorScope level : levels) {
            if (!when.hasYear() || !when.hasQuarter()) {
                addPeriod(level, when);
            }
        }
        Period given = options.period();
        if (!when.hasYear() && given == null) {
            throw missing(TableOption.PERIOD);
        }
        if (given != null && !when.hasYear()) {
            when.add(HeaderField.YEAR, Text.NONE, String.valueOf(given.year()));
            if (!when.hasQuarter()) {
                when.add(HeaderField.QUARTER, Text.NONE, String.valueOf(given.quarter()));
            }
        }
        String unclear = when.hasQuarter() ? null : unclearPeriod();
        if (unclear != null && (given == null || !when.allows(given))) {
            // Otherwise a quarter would be read as the whole year.
            throw new UnreadableException(
                    "{} seems to give the period, in a way that is not known; {}",
                    "{}, схоже, містить період у невідомому записі; {}",
                    SafeText.quote(unclear),
                    options.naming().askFor(TableOption.PERIOD));
        }
        if (unclear != null && given != null) {
            when.add(HeaderField.QUARTER, Text.NONE, String.valueOf(given.quarter()));
        }
        return when;
    }

    /** Beside an explicit quarter, a "month", a "report_date" or a "date" may be the day of filing. */
    private static void addPeriod(VendorScope level, PeriodResolver when) throws UnreadableException {
        boolean hadYear = when.hasYear();
        List<HeaderField> kinds = List.of(HeaderField.QUARTER, HeaderField.MONTH, HeaderField.PERIOD, HeaderField.DATE);
        boolean givesPart = false;
        for (boolean own : new boolean[] {true, false}) {
            for (HeaderField kind : kinds) {
                for (Field field : level.fields()) {
                    if (field.kind() == kind
                            && field.own() == own
                            && (own || !when.hasQuarter())
                            && (kind != HeaderField.DATE || PeriodParser.isQuarterEnd(field.value()))) {
                        when.add(kind, what(field), field.value());
                        givesPart = true;
                    }
                }
            }
        }
        for (Field field : level.fields()) {
            if (field.kind() == HeaderField.YEAR && (givesPart || !hadYear)) {
                when.add(HeaderField.YEAR, what(field), field.value());
            }
        }
    }

    private @Nullable String unclearPeriod() {
        for (VendorScope level : levels) {
            // A list of "periods" says nothing of their length.
            if (PeriodResolver.seemsPeriod(level.key().replaceAll("(?iu)period|період", ""))) {
                return level.key();
            }
            for (Field field : level.fields()) {
                if (field.unclearPeriod()) {
                    return field.name();
                }
            }
        }
        return null;
    }

    private @Nullable Field nearest(HeaderField kind) throws UnreadableException {
        Field own = nearest(field -> field.kind() == kind && field.own(), true);
        return own != null ? own : nearest(field -> field.kind() == kind, false);
    }

    /** With {@code mustAgree}, two such fields on one level are refused if they differ. */
    private @Nullable Field nearest(Predicate<Field> wanted, boolean mustAgree) throws UnreadableException {
        for (VendorScope level : levels) {
            List<Field> found = level.fields().stream().filter(wanted).toList();
            for (Field other : found) {
                if (mustAgree
                        && !CellParser.padded(other.value())
                                .equals(CellParser.padded(found.get(0).value()))) {
                    throw new UnreadableException(
                            "fields {} and {} mean the same, and differ",
                            "поля {} і {} означають те саме, але мають різні значення",
                            SafeText.quote(found.get(0).name()),
                            SafeText.quote(other.name()));
                }
            }
            if (!found.isEmpty()) {
                return found.get(0);
            }
        }
        return null;
    }

    private UnreadableException missing(TableOption option) {
        return new UnreadableException(
                "no field gives the {}; {}",
                "у жодному полі не вказано {}; {}",
                option.noun(),
                options.naming().askFor(option));
    }

    private static Text what(Field field) {
        return PlaceText.field(SafeText.oneLine(field.name()));
    }
}
