package org.solvencywatch.files.json;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;

/**
 * Whether a reply bears out that {@code _01} opens the year in tags like {@code D1_1300_01}. No official schema says so,
 * but one year's closing assets are the next one's opening.
 */
enum NumberedColumnsCheck {
    CONFIRMED,
    REVERSED,
    UNKNOWN;

    private record Assets(double opening, double closing) {}

    private record CompanyYear(String company, int year) {}

    static NumberedColumnsCheck of(Collection<RawFiling> filings) {
        Map<CompanyYear, Assets> annual = new HashMap<>();
        for (RawFiling filing : filings) {
            RawFiling.RawStatement balance = filing.statements().get(Form.BALANCE);
            if (balance != null && filing.quarter() == 4) {
                annual.put(
                        new CompanyYear(Objects.toString(filing.companyId()), filing.year()),
                        new Assets(
                                balance.comparative() == null
                                        ? 0
                                        : balance.comparative().getOrDefault("1300", 0.0),
                                balance.current().getOrDefault("1300", 0.0)));
            }
        }
        int votes = 0;
        for (Map.Entry<CompanyYear, Assets> each : annual.entrySet()) {
            Assets year = each.getValue();
            Assets next = annual.get(
                    new CompanyYear(each.getKey().company(), each.getKey().year() + 1));
            if (next != null) {
                votes +=
                        (meet(year.closing(), next.opening()) ? 1 : 0) - (meet(year.opening(), next.closing()) ? 1 : 0);
            }
        }
        return votes > 0 ? CONFIRMED : votes < 0 ? REVERSED : UNKNOWN;
    }

    private static boolean meet(double one, double other) {
        return one != 0 && one == other;
    }
}
