package org.solvencywatch.files.xml;

import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.DateParser;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.CashFlowMethod;
import org.solvencywatch.files.tag.FormLabel;
import org.solvencywatch.files.tag.TagResolver;
import org.solvencywatch.files.tag.TaggedAmounts;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads a filing from an issuer's report to the securities commission. */
public final class IssuerReportReader {
    /** As {@code BP1195_04}: the line's code, and the number of its column on the printed form. */
    private static final Pattern AMOUNT = Pattern.compile(".*?(?<![0-9])([0-9]{3,4})_([0-9]{1,2})");

    private static final Pattern AMOUNT_LIKE = Pattern.compile(".*[0-9]{3}.*");

    private final Text name;
    private final FilingSink sink;
    private final Map<Form, TaggedAmounts> statements = new EnumMap<>(Form.class);
    private final TaggedAmounts indirect = new TaggedAmounts();
    private final Set<Text> refusals = new LinkedHashSet<>();
    private boolean hasGroups;
    private boolean hasSimplified;

    private IssuerReportReader(Text name, FilingSink sink) {
        this.name = name;
        this.sink = sink;
    }

    public static void read(Text name, IssuerDocument xml, ReadOptions options, FilingSink sink)
            throws UnreadableException {
        IssuerReportReader reader = new IssuerReportReader(name, sink);
        for (IssuerDocument.Row row : xml.rows()) {
            reader.take(row);
        }
        reader.send(xml, options);
    }

    private void take(IssuerDocument.Row row) throws UnreadableException {
        IssuerTableKind kind = IssuerTableKind.of(row);
        boolean filled = row.values().entrySet().stream()
                .anyMatch(value -> !value.getKey().equals("KVED")
                        && WrittenNumber.of(value.getValue()) != null
                        && !TagResolver.isNothing(value.getValue()));
        if (kind.isRead()) {
            hasSimplified |= filled && kind == IssuerTableKind.SIMPLIFIED;
            collect(row, kind);
        } else if (filled && kind == IssuerTableKind.CONSOLIDATED) {
            hasGroups = true;
        } else if (filled && kind == IssuerTableKind.BANK) {
            refusals.add(Text.of(
                    "it holds a bank's statements, which have other forms and are not read",
                    "це звітність банку: вона має інші форми й не підтримується"));
        } else if (filled && kind == IssuerTableKind.UNKNOWN && refusals.size() < 5) {
            refusals.add(whyUnknown(row));
        }
    }

    private static Text whyUnknown(IssuerDocument.Row row) {
        for (String attribute : row.values().keySet()) {
            Matcher parts = AMOUNT.matcher(attribute);
            if (parts.matches() && parts.group(1).length() == 3 && attribute.matches("(?:BP|FP|RK).*")) {
                return LineCodeParser.refusal(parts.group(1)).text();
            }
        }
        return Text.of(
                "element {} holds amounts of a form that is not known; ask the company for its Forms 1 and 2",
                "елемент {} містить суми невідомої форми; попросіть у підприємства форми № 1 і № 2",
                PlaceText.name(row.section().isEmpty() ? row.table() : row.section() + "/" + row.table()));
    }

    private void collect(IssuerDocument.Row row, IssuerTableKind kind) throws UnreadableException {
        for (Map.Entry<String, String> value : row.values().entrySet()) {
            Matcher parts = AMOUNT.matcher(value.getKey());
            AmountTag tag =
                    parts.matches() ? AmountTag.ofPrinted(parts.group(1), Integer.parseInt(parts.group(2))) : null;
            Form form = tag == null ? null : tag.form();
            if (tag != null && form != null) {
                (kind == IssuerTableKind.INDIRECT_CASH_FLOW && form == Form.CASH_FLOW ? indirect : statement(form))
                        .add(tag, value.getKey(), value.getValue(), false);
            } else if (tag != null && tag.code().matches("[4-6][0-9]{3}")) {
                // Forms 4-6 may stand in the same section.
            } else if (AMOUNT_LIKE.matcher(value.getKey()).matches() && !TagResolver.isNothing(value.getValue())) {
                throw tag != null && tag.isOld()
                        ? LineCodeParser.refusal(tag.code())
                        : new UnreadableException(
                                "attribute {} of {} is not a line and a column of the three statements",
                                "атрибут {} елемента {} не позначає рядка й графи жодного з трьох звітів",
                                PlaceText.name(value.getKey()),
                                PlaceText.name(row.table()));
            }
        }
    }

    private TaggedAmounts statement(Form form) {
        return statements.computeIfAbsent(form, absent -> new TaggedAmounts());
    }

    private void send(IssuerDocument xml, ReadOptions options) throws UnreadableException {
        refusals.forEach(cause -> sink.refused(name, cause));
        if (statements.values().stream().anyMatch(form -> form.hasAmount(AmountTag::isOfConsolidatedLine))) {
            sink.passedOver(name, FormLabel.CONSOLIDATED);
            return;
        }
        if (hasGroups) {
            sink.passedOver(Text.of("{}, consolidated forms", "{}, консолідовані форми", name), FormLabel.CONSOLIDATED);
        }
        if (isFilled(indirect) || statements.values().stream().anyMatch(IssuerReportReader::isFilled)) {
            sendFiling(header(xml), options);
        } else if (hasSimplified) {
            throw new UnreadableException(
                    "the small enterprise's form in it has no line codes; ask the company for its Forms 1 and 2",
                    "у формі малого підприємства немає кодів рядків; попросіть у підприємства форми № 1 і № 2");
        } else if (!hasGroups && refusals.isEmpty()) {
            sink.passedOver(name, Text.of("the issuer's report {}", "звіт емітента {}", FormLabel.NO_STATEMENT));
        }
    }

    private static boolean isFilled(TaggedAmounts amounts) {
        return amounts.hasAmount(tag -> true);
    }

    /** Each statement stands alone, as if it had come in a file of its own. */
    private void sendFiling(RawFiling.Builder filing, ReadOptions options) {
        for (Form form : Form.values()) {
            boolean isIndirect = form == Form.CASH_FLOW && !isFilled(statement(form));
            TaggedAmounts amounts = isIndirect ? indirect : statement(form);
            // Zeros are a blank template, except in the income of a company that did not trade.
            if (isFilled(amounts) || (form == Form.INCOME && isFilled(statement(Form.BALANCE)))) {
                try {
                    FormLabel label = FormLabel.of(isIndirect ? CashFlowMethod.INDIRECT : CashFlowMethod.DIRECT);
                    amounts.into(filing, label, AmountUnit.THOUSANDS, options);
                } catch (UnreadableException e) {
                    sink.refused(Text.plain("{}, {}", name, form.text()), e.text());
                }
            }
        }
        RawFiling read = filing.build();
        if (read.statements().isEmpty()) {
            return;
        }
        if (hasSimplified) {
            sink.note(
                    name,
                    Text.of(
                            "its simplified forms are read by line codes, with columns 3 and 4 as on the printed form",
                            "спрощені форми прочитано за кодами рядків, а графи 3 і 4 — як у друкованій формі"));
        }
        sink.filing(name, read);
    }

    private RawFiling.Builder header(IssuerDocument xml) throws UnreadableException {
        Period period = period(xml);
        List<IssuerDocument.Row> own = xml.rows().stream()
                .filter(row -> IssuerTableKind.of(row).isRead())
                .toList();
        noteOtherDate(IssuerDocument.first(own, "DATE1"), period);
        String company = xml.root().get("D_NAME");
        String kved = IssuerDocument.first(own, "KVED");
        return new RawFiling.Builder()
                .companyId(CellParser.companyId(PlaceText.field("D_EDRPOU"), xml.required("D_EDRPOU")))
                .period(period)
                .filedAt(registered(xml, period))
                .companyName(company == null ? null : DecodedText.requireDecoded(company))
                .kved(kved.isEmpty() ? null : DecodedText.requireDecoded(kved));
    }

    /** The end decides. An interim report may start with its quarter, though its income runs from 1 January. */
    private static Period period(IssuerDocument xml) throws UnreadableException {
        Text what = PlaceText.field("FID");
        Period period = closedBy(DateParser.day(what, xml.required("FID"), null));
        if (period == null) {
            throw UnreadableException.value(what, xml.required("FID"), "the end of a quarter", "кінець кварталу");
        }
        String start = xml.root().get("STD");
        LocalDate first = start == null ? period.lastDay() : DateParser.day(PlaceText.field("STD"), start, null);
        if (first.getYear() != period.year() || first.isAfter(period.lastDay())) {
            throw new UnreadableException(
                    "the report runs from {} to {}, which is not within one year",
                    "звіт охоплює час з {} по {}, а має бути в межах одного року",
                    first,
                    period.lastDay());
        }
        return period;
    }

    /** The period that ends on this day or on the day before, or null. */
    private static @Nullable Period closedBy(LocalDate day) {
        LocalDate last = day.getDayOfMonth() == 1 ? day.minusDays(1) : day;
        return last.getYear() >= Period.FIRST_YEAR
                        && Period.containing(last).lastDay().equals(last)
                ? Period.containing(last)
                : null;
    }

    /** Filers retype the balance's date and often get it wrong, so it only draws a note. */
    private void noteOtherDate(String date, Period period) {
        try {
            if (date.isEmpty() || period.equals(closedBy(DateParser.day(Text.NONE, date, null)))) {
                return;
            }
        } catch (UnreadableException e) {
            // What is no date at all draws the same note.
        }
        sink.note(
                name,
                Text.of(
                        "its period is {}, as the report says, though its balance is dated {}",
                        "звітний період — {}, як указано у звіті, хоча баланс датовано {}",
                        period,
                        SafeText.quote(date)));
    }

    /** A day before the period's end is a placeholder, and not when the report was filed. */
    private static @Nullable Instant registered(IssuerDocument xml, Period period) throws UnreadableException {
        String date = xml.root().get("REGDATE");
        Instant moment = date == null ? null : DateParser.moment(PlaceText.field("REGDATE"), date, null);
        return moment != null && period.hasEndedBy(moment) ? moment : null;
    }
}
