package org.solvencywatch.files;

import static java.util.Objects.requireNonNullElse;

import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Submission;

/** A report in the XML of the State Statistics Service, {@code C_DOC} S01. */
final class XmlReport {
    private static final Pattern AMOUNT_TAG = Pattern.compile("([A-Z])([0-9]{3,4})(_[0-9])?");

    /** Where the amounts of one family of tags go, and whether they are outflows, to be subtracted. */
    private record Target(Form form, boolean comparative, boolean outflow) {}

    private static final Map<String, Target> SIMPLIFIED = Map.of(
            "A_4",
            current(Form.BALANCE),
            "A_3",
            comparative(Form.BALANCE),
            "B_3",
            current(Form.INCOME),
            "B_4",
            comparative(Form.INCOME));

    /** By {@code C_DOC_SUB}, then by a tag less its line code. The same letter means another column on each form. */
    private static final Map<Integer, Map<String, Target>> LAYOUTS = Map.of(
            1, Map.of("B", current(Form.BALANCE), "A", comparative(Form.BALANCE)),
            2, Map.of("A", current(Form.INCOME), "B", comparative(Form.INCOME)),
            3, Map.of("A_3", current(Form.CASH_FLOW), "A_4", comparative(Form.CASH_FLOW)),
            33,
                    Map.of(
                            "A_3",
                            current(Form.CASH_FLOW),
                            "A_4",
                            new Target(Form.CASH_FLOW, false, true),
                            "A_5",
                            comparative(Form.CASH_FLOW),
                            "A_6",
                            new Target(Form.CASH_FLOW, true, true)),
            100, SIMPLIFIED,
            110, SIMPLIFIED);

    /** Equity, notes and segments. */
    private static final Set<Integer> WITHOUT_STATEMENT = Set.of(40, 50, 60);

    private XmlReport() {}

    static void read(String name, Reader text, FilingSink sink) throws Unreadable {
        Declaration xml = Declaration.parse(text);
        if (!xml.required("C_DOC").equalsIgnoreCase("S01")) {
            throw new Unreadable(
                    "C_DOC is " + Excerpt.of(xml.required("C_DOC")) + "; only the statistics service's S01 is read");
        }
        int kind = Cells.whole("C_DOC_SUB", xml.required("C_DOC_SUB"));
        if (WITHOUT_STATEMENT.contains(kind)) {
            sink.passedOver(name, "Form " + kind / 10 + " holds no balance, income or cash flow statement");
            return;
        }
        Map<String, Target> layout = LAYOUTS.get(kind);
        if (layout == null) {
            throw new Unreadable(
                    "C_DOC_SUB is " + kind + "; the forms that are read are 001, 002, 003, 033, 100 and 110");
        }
        Submission.Builder filing = header(xml);
        List<String> misfits = readAmounts(xml, layout, filing);
        if (!misfits.isEmpty()) {
            // Read without them, a form could pass for one of zeros, and a company for insolvent.
            throw new Unreadable(
                    "tag " + misfits.get(0) + " holds an amount, but is not a column of C_DOC_SUB " + kind);
        }
        sink.filing(name, filing.build());
    }

    private static Submission.Builder header(Declaration xml) throws Unreadable {
        String filled = xml.head().get("D_FILL");
        return new Submission.Builder()
                .companyId(xml.required("TIN"))
                .year(Cells.whole("PERIOD_YEAR", xml.required("PERIOD_YEAR")))
                .quarter(Cells.quarterOfMonth("PERIOD_MONTH", xml.required("PERIOD_MONTH")))
                .revision(Cells.whole("C_DOC_TYPE", xml.head().getOrDefault("C_DOC_TYPE", "0")))
                .filedAt(filled == null ? null : Cells.moment("D_FILL", filled))
                .companyName(xml.body().get("FIRM_NAME"))
                .kved(xml.body().get("FIRM_KVED"));
    }

    /** Returns the tags that hold a line of this form in a column that the form does not have. */
    private static List<String> readAmounts(Declaration xml, Map<String, Target> layout, Submission.Builder filing)
            throws Unreadable {
        // A form is there even when all of its lines are empty.
        Set<Form> forms = EnumSet.noneOf(Form.class);
        layout.values().forEach(target -> forms.add(target.form()));
        forms.forEach(filing::current);

        List<String> misfits = new ArrayList<>();
        for (Map.Entry<String, String> tag : xml.body().entrySet()) {
            Matcher parts = AMOUNT_TAG.matcher(tag.getKey());
            if (!parts.matches() || Cells.isBlank(tag.getValue())) {
                continue;
            }
            String code = parts.group(2);
            Target target = layout.get(parts.group(1) + requireNonNullElse(parts.group(3), ""));
            if (target == null && Form.ofLine(Integer.parseInt(code)) == null) {
                continue;
            }
            BigDecimal amount = Cells.amount("tag " + tag.getKey(), tag.getValue());
            if (amount.signum() == 0) {
                continue;
            }
            if (target == null || !fits(code, target.form())) {
                misfits.add(tag.getKey());
            } else {
                (target.comparative() ? filing.comparative(target.form()) : filing.current(target.form()))
                        .merge(code, (target.outflow() ? amount.negate() : amount).doubleValue(), XmlReport::add);
            }
        }
        return misfits;
    }

    /** A code of no statement at all goes through, to be reported as unknown or as from before 2013. */
    private static boolean fits(String code, Form form) {
        Form own = Form.ofLine(Integer.parseInt(code));
        return own == null || own == form;
    }

    private static double add(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    }

    private static Target current(Form form) {
        return new Target(form, false, false);
    }

    private static Target comparative(Form form) {
        return new Target(form, true, false);
    }
}
