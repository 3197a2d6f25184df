package org.solvencywatch.web.upload;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;

/**
 * What the user says of an uploaded report.
 *
 * @param unit the one that its amounts are really written in; null to keep each file's as it was read
 * @param overrule whether it is to replace a higher version on file
 * @param omitted whether it is left out of the publication
 */
public record ReportCorrection(
        CompanyId company, Period period, @Nullable AmountUnit unit, boolean overrule, boolean omitted) {

    static ReportCorrection none(CompanyId company, Period period) {
        return new ReportCorrection(company, period, null, false, false);
    }

    /** {@code readIn} is the unit that the filing's amounts were converted from. */
    RawFiling apply(RawFiling filing, AmountUnit readIn) {
        BigDecimal factor = unit == null ? BigDecimal.ONE : thousandsIn(unit).divide(thousandsIn(readIn));
        Map<Form, RawFiling.RawStatement> statements = new EnumMap<>(Form.class);
        filing.statements()
                .forEach((form, columns) -> statements.put(
                        form,
                        new RawFiling.RawStatement(
                                rescale(columns.current(), factor, ReportCorrection::isMoneyLine),
                                columns.comparative() == null
                                        ? null
                                        : rescale(columns.comparative(), factor, ReportCorrection::isMoneyLine))));
        return new RawFiling(
                company.value(),
                period.year(),
                period.quarter(),
                filing.companyName(),
                filing.kved(),
                filing.revision(),
                filing.filedAt(),
                filing.withdrawn(),
                statements,
                rescale(filing.facts(), factor, ReportCorrection::isMoneyFact));
    }

    private static BigDecimal thousandsIn(AmountUnit unit) {
        return BigDecimal.valueOf(unit.toThousands(BigDecimal.ONE));
    }

    /** In decimal, so that the result is the one that reading the file in that unit gives. */
    private static Map<String, Double> rescale(
            Map<String, Double> amounts, BigDecimal factor, Predicate<String> isMoney) {
        if (factor.compareTo(BigDecimal.ONE) == 0) {
            return amounts;
        }
        Map<String, Double> scaled = new LinkedHashMap<>(amounts);
        scaled.replaceAll((key, amount) ->
                isMoney.test(key) ? BigDecimal.valueOf(amount).multiply(factor).doubleValue() : amount);
        return scaled;
    }

    private static boolean isMoneyLine(String key) {
        return !key.matches("[1-3][0-9]{3}") || !AmountTarget.Line.isPerShare(Integer.parseInt(key));
    }

    private static boolean isMoneyFact(String key) {
        Fact fact = Fact.byKey(key);
        return fact != null && fact.kind() == Fact.Kind.AMOUNT;
    }
}
