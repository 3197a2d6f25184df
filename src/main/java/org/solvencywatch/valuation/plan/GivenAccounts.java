package org.solvencywatch.valuation.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.FiledReports;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.filing.Statement;

/** Reads the figures that a plan file gives in place of filings. */
final class GivenAccounts {
    static final List<String> KEYS = List.of("balance", "opening", "income", "kved");

    /** For a lone balance, whose date no result depends on or shows. */
    private static final Period UNDATED = new Period(Period.FIRST_YEAR + 1, 4);

    private GivenAccounts() {}

    static PeriodAccounts read(YamlField plan, Rules rules) throws UnusableInputException {
        YamlField opening = plan.get("opening");
        YamlField income = plan.get("income");
        Period period = period(plan.get("period"));
        if (period == null && (opening.isGiven() || income.isGiven())) {
            throw (opening.isGiven() ? opening : income)
                    .invalid("it needs a period, such as 'period: 2025Q4'", "потрібен період, як-от «period: 2025Q4»");
        }
        Map<Form, Statement> statements = new EnumMap<>(Form.class);
        statements.put(
                Form.BALANCE,
                new Statement(
                        lines(plan.get("balance"), Form.BALANCE),
                        opening.isGiven() ? lines(opening, Form.BALANCE) : null));
        if (income.isGiven()) {
            statements.put(Form.INCOME, new Statement(lines(income, Form.INCOME), null));
        }
        FiledReport report = new FiledReport(requireNonNullElse(period, UNDATED), statements, Map.of(), null);
        Kved kved = plan.get("kved").isGiven() ? Kved.parse(plan.get("kved").text()) : null;
        return PeriodAccounts.of(report, FiledReports.NONE.with(report), kved, rules);
    }

    static LineAmounts lines(YamlField statement, Form form) throws UnusableInputException {
        LineAmounts.Builder builder = new LineAmounts.Builder();
        for (YamlField line : statement.named()) {
            if (!line.key().matches("[0-9]{4}") || !form.hasLine(Integer.parseInt(line.key()))) {
                throw line.invalid("the form has no such line", "у формі немає такого рядка");
            }
            builder.put(Integer.parseInt(line.key()), line.hryvnias());
        }
        LineAmounts lines = builder.build();
        if (form == Form.BALANCE && lines.isEmpty()) {
            throw statement.invalid("the balance is empty", "баланс порожній");
        }
        return lines;
    }

    /** Null where it is not given. */
    static @Nullable Period period(YamlField field) throws UnusableInputException {
        if (!field.isGiven()) {
            return null;
        }
        String text = field.text().toUpperCase(Locale.ROOT);
        if (!text.matches("[0-9]{4}Q[1-4]") || Period.parse(text).year() < Period.FIRST_YEAR) {
            throw field.invalid(
                    "{} is not a period such as 2025Q3",
                    "{} — не період на зразок 2025Q3",
                    SafeText.quote(field.text()));
        }
        return Period.parse(text);
    }

    static CompanyId company(YamlField field) throws UnusableInputException {
        if (!CompanyId.isWellFormed(field.text())) {
            throw field.invalid("{} is not a company's code", "{} — не код підприємства", SafeText.quote(field.text()));
        }
        return new CompanyId(field.text());
    }
}
