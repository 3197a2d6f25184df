package org.solvencywatch.files.xml;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.DateParser;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.FormColumns;
import org.solvencywatch.files.tag.FormLabel;
import org.solvencywatch.files.tag.TagResolver;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads a filing from the XML of the State Statistics Service ({@code C_DOC} S01) or the Tax Service (J09). */
public final class XmlFilingReader {
    /** The Tax Service numbers documents from 0 to 99 within each {@code C_DOC_STAN}, so each state adds 100. */
    private static final int NUMBERS_IN_STATE = 100;

    private XmlFilingReader() {}

    public static void read(Text name, DeclarDocument xml, ReadOptions options, FilingSink sink)
            throws UnreadableException {
        String service = xml.required("C_DOC").toUpperCase(Locale.ROOT);
        int sub = CellParser.whole(PlaceText.field("C_DOC_SUB"), xml.required("C_DOC_SUB"));
        String kind = service + String.format(Locale.ROOT, "%03d", sub);
        FormColumns form = FormColumns.ALL.get(kind);
        if (!FormColumns.WITHOUT_STATEMENT.containsKey(kind) && isConsolidated(xml)) {
            sink.passedOver(name, FormLabel.CONSOLIDATED);
        } else if (form != null) {
            RawFiling.Builder filing = header(xml, service.equals("J09"));
            readAmounts(
                    xml,
                    form.equals(FormColumns.TAX_INDIRECT) && isNetted(xml) ? FormColumns.TAX_CASH_FLOW : form,
                    sub,
                    options,
                    filing);
            sink.filing(name, filing.build());
        } else if (FormColumns.WITHOUT_STATEMENT.containsKey(kind)) {
            sink.passedOver(
                    name,
                    Text.of(
                            "Form {} {}",
                            "форма № {} {}",
                            FormColumns.WITHOUT_STATEMENT.get(kind),
                            FormLabel.NO_STATEMENT));
        } else if (xml.body().keySet().stream()
                .map(AmountTag::of)
                .noneMatch(tag -> tag != null && tag.isOfKnownLine())) {
            sink.passedOver(name, Text.of("form {} {}", "форма {} {}", SafeText.quote(kind), FormLabel.NO_STATEMENT));
        } else {
            throw new UnreadableException(
                    "C_DOC is {} and C_DOC_SUB is {}; the forms that are read are {}",
                    "форма з C_DOC {} і C_DOC_SUB {} не підтримується; підтримуються форми {}",
                    SafeText.quote(service),
                    sub,
                    FormColumns.ALL.keySet().stream().sorted().collect(joining(", ")));
        }
    }

    /** A group's statement shows itself by its lines, whatever form's code it is filed under. */
    private static boolean isConsolidated(DeclarDocument xml) {
        return xml.body().entrySet().stream().anyMatch(each -> {
            AmountTag tag = AmountTag.of(each.getKey());
            return tag != null && TagResolver.showsConsolidated(tag, each.getValue());
        });
    }

    /** Whether an indirect Form 3 has one net column a year: closing cash cannot be both an inflow and an outflow. */
    private static boolean isNetted(DeclarDocument xml) {
        return Stream.of("R3415G3", "R3415G4")
                        .allMatch(tag -> xml.body().getOrDefault(tag, "").matches("(?s).*[1-9].*"))
                && xml.body().keySet().stream().noneMatch(tag -> tag.endsWith("G5") || tag.endsWith("G6"));
    }

    private static RawFiling.Builder header(DeclarDocument xml, boolean taxService) throws UnreadableException {
        String filled = xml.head().get("D_FILL");
        return new RawFiling.Builder()
                .companyId(CellParser.companyId(PlaceText.field("TIN"), xml.required("TIN")))
                .year(CellParser.whole(PlaceText.field("PERIOD_YEAR"), xml.required("PERIOD_YEAR")))
                .quarter(PeriodParser.quarterOfMonth(PlaceText.field("PERIOD_MONTH"), xml.required("PERIOD_MONTH")))
                .revision(CellParser.whole(
                                PlaceText.field("C_DOC_TYPE"), xml.head().getOrDefault("C_DOC_TYPE", "0"))
                        + (taxService ? NUMBERS_IN_STATE * (state(xml) - 1) : 0))
                .filedAt(filled == null ? null : DateParser.moment(PlaceText.field("D_FILL"), filled, null))
                .companyName(xml.label("FIRM_NAME", "HNAME"))
                .kved(xml.label("FIRM_KVED", "HKVED"));
    }

    private static int state(DeclarDocument xml) throws UnreadableException {
        String text = xml.head().getOrDefault("C_DOC_STAN", "1");
        int state = CellParser.whole(PlaceText.field("C_DOC_STAN"), text);
        if (state < 1 || state > 3) {
            throw UnreadableException.value(PlaceText.field("C_DOC_STAN"), text, "1, 2 or 3", "1, 2 або 3");
        }
        return state;
    }

    private static void readAmounts(
            DeclarDocument xml, FormColumns form, int sub, ReadOptions options, RawFiling.Builder filing)
            throws UnreadableException {
        // A statement is present even when all of its lines are empty.
        form.targets().forEach(target -> filing.current(target.form()));
        FileNotation notation = FileNotation.ofDocument(
                xml.body().entrySet().stream()
                        .filter(tag -> !tag.getKey().endsWith("KVED"))
                        .map(Map.Entry::getValue)
                        .toList(),
                options);
        for (Map.Entry<String, String> each : xml.body().entrySet()) {
            AmountTag tag = AmountTag.of(each.getKey());
            FormColumns.Target target = tag == null ? null : form.targetOf(tag);
            if (tag == null || CellParser.isBlank(each.getValue()) || (target == null && tag.form() == null)) {
                continue;
            }
            BigDecimal amount = notation.amount(Text.of("tag {}", "тег {}", each.getKey()), each.getValue());
            if (amount.signum() == 0) {
                continue;
            }
            if (target == null) {
                // Ignoring such tags could leave a form of zeros, and make a company look insolvent.
                throw new UnreadableException(
                        "tag {} holds an amount, but is not a column of C_DOC_SUB {}",
                        "тег {} містить суму, але такої графи немає у формі з C_DOC_SUB {}",
                        each.getKey(),
                        sub);
            }
            target.side()
                    .of(target.form(), filing)
                    .merge(
                            tag.code(),
                            (target.outflow() ? amount.negate() : amount).doubleValue(),
                            XmlFilingReader::add);
        }
    }

    private static double add(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    }
}
