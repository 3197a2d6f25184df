package org.solvencywatch.files;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Submission;

/** A report in the XML of the State Statistics Service, {@code C_DOC} S01, or of the Tax Service, J09. */
final class XmlReport {
    /** Each state of a Tax Service document has its own run of numbers, which have two digits. */
    private static final int NUMBERS_IN_STATE = 100;

    private XmlReport() {}

    static void read(String name, Declaration xml, Hints hints, FilingSink sink) throws Unreadable {
        String service = xml.required("C_DOC").toUpperCase(Locale.ROOT);
        int sub = Cells.whole("C_DOC_SUB", xml.required("C_DOC_SUB"));
        String kind = service + String.format(Locale.ROOT, "%03d", sub);
        XmlForm form = XmlForm.ALL.get(kind);
        if (form != null) {
            Submission.Builder filing = header(xml, service.equals("J09"));
            readAmounts(
                    xml,
                    form.equals(XmlForm.TAX_INDIRECT) && isNetted(xml) ? XmlForm.TAX_CASH_FLOW : form,
                    sub,
                    hints,
                    filing);
            sink.filing(name, filing.build());
        } else if (XmlForm.WITHOUT_STATEMENT.containsKey(kind)) {
            sink.passedOver(
                    name,
                    "Form " + XmlForm.WITHOUT_STATEMENT.get(kind) + " holds no balance, income or cash flow statement");
        } else if (xml.body().keySet().stream()
                .map(AmountTag::of)
                .noneMatch(tag -> tag != null && Slot.Line.exists(Integer.parseInt(tag.code())))) {
            sink.passedOver(name, "form " + Excerpt.of(kind) + " holds no balance, income or cash flow statement");
        } else {
            throw new Unreadable(
                    "C_DOC is " + Excerpt.of(service) + " and C_DOC_SUB is " + sub + "; the forms that are read are "
                            + XmlForm.ALL.keySet().stream().sorted().collect(joining(", ")));
        }
    }

    /** Cash at the end cannot be both an inflow and an outflow: such a document has one column for each year. */
    private static boolean isNetted(Declaration xml) {
        return Stream.of("R3415G3", "R3415G4")
                        .allMatch(tag -> xml.body().getOrDefault(tag, "").matches("(?s).*[1-9].*"))
                && xml.body().keySet().stream().noneMatch(tag -> tag.endsWith("G5") || tag.endsWith("G6"));
    }

    private static Submission.Builder header(Declaration xml, boolean taxService) throws Unreadable {
        String filled = xml.head().get("D_FILL");
        return new Submission.Builder()
                .companyId(Cells.companyId("TIN", xml.required("TIN")))
                .year(Cells.whole("PERIOD_YEAR", xml.required("PERIOD_YEAR")))
                .quarter(Periods.quarterOfMonth("PERIOD_MONTH", xml.required("PERIOD_MONTH")))
                .revision(Cells.whole("C_DOC_TYPE", xml.head().getOrDefault("C_DOC_TYPE", "0"))
                        + (taxService ? NUMBERS_IN_STATE * (state(xml) - 1) : 0))
                .filedAt(filled == null ? null : Dates.moment("D_FILL", filled, null))
                .companyName(xml.label("FIRM_NAME", "HNAME"))
                .kved(xml.label("FIRM_KVED", "HKVED"));
    }

    private static int state(Declaration xml) throws Unreadable {
        String text = xml.head().getOrDefault("C_DOC_STAN", "1");
        int state = Cells.whole("C_DOC_STAN", text);
        if (state < 1 || state > 3) {
            throw Unreadable.value("C_DOC_STAN", text, "1, 2 or 3");
        }
        return state;
    }

    private static void readAmounts(Declaration xml, XmlForm form, int sub, Hints hints, Submission.Builder filing)
            throws Unreadable {
        // A form is there even when all of its lines are empty.
        form.targets().forEach(target -> filing.current(target.form()));
        Notation notation = Notation.ofDocument(
                xml.body().entrySet().stream()
                        .filter(tag -> !tag.getKey().endsWith("KVED"))
                        .map(Map.Entry::getValue)
                        .toList(),
                hints.decimal());
        for (Map.Entry<String, String> each : xml.body().entrySet()) {
            AmountTag tag = AmountTag.of(each.getKey());
            XmlForm.Target target = tag == null ? null : form.targetOf(tag);
            if (tag == null || Cells.isBlank(each.getValue()) || (target == null && tag.form() == null)) {
                continue;
            }
            BigDecimal amount = notation.amount("tag " + each.getKey(), each.getValue());
            if (amount.signum() == 0) {
                continue;
            }
            if (target == null) {
                // Read without it, a form could pass for one of zeros, and a company for insolvent.
                throw new Unreadable(
                        "tag " + each.getKey() + " holds an amount, but is not a column of C_DOC_SUB " + sub);
            }
            target.side()
                    .of(target.form(), filing)
                    .merge(tag.code(), (target.outflow() ? amount.negate() : amount).doubleValue(), XmlReport::add);
        }
    }

    private static double add(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    }
}
