package org.solvencywatch.analysis.quality;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Finds a balance that may be in another unit than its neighbour: filers put hryvnias, even kopecks, under "тис. грн". */
public final class SuspectUnitCheck {
    /** The mark for a table's cell. */
    public static final Text LABEL = Text.of("Suspect unit", "Сумнівна одиниця виміру");

    private static final int JUMP = 300;

    /** 100 thousand hryvnias. A smaller company can really grow or shrink by any factor. */
    private static final long LEAST_ASSETS = 100_000;

    /** Hryvnias and kopecks in a thousand. */
    private static final List<Integer> UNIT_FACTORS = List.of(1_000, 100_000);

    private SuspectUnitCheck() {}

    /** The sentence for whatever shows the amounts of such periods. */
    public static Text caution(List<Period> periods) {
        return Text.of(
                "The amounts for {} are suspect: that report or the one before it may be in the wrong unit.",
                "Суми за {} сумнівні: цей або попередній звіт, можливо, складено не в тій одиниці виміру.",
                Text.join(
                        ", ",
                        periods.stream().map(period -> Text.plain("{}", period)).toList()));
    }

    static List<QualityFault> of(FiledReport report, PeriodAccounts accounts) {
        List<QualityFault> faults = new ArrayList<>();
        Balance closing = report.closing();
        Balance previous = closing == null ? null : outOfScale(closing, accounts);
        if (closing != null && previous != null) {
            faults.add(fault(
                    "balance.current",
                    Text.of(
                            "assets are {}, against {} on {}",
                            "активи становлять {} проти {} на {}",
                            NumberText.thousands(closing.assets()),
                            NumberText.thousands(previous.assets()),
                            accounts.previous().period().lastDay())));
        }
        Balance opening = report.openingColumn();
        Balance lastYear = opening == null ? null : accounts.lastYearAsFiled().balance();
        if (opening != null && lastYear != null && differByAUnit(opening.assets(), lastYear.assets())) {
            faults.add(fault(
                    "balance.comparative",
                    Text.of(
                            "assets on 1 January are {}, against {} in last year's report",
                            "активи на початок року становлять {} проти {} у торішньому звіті",
                            NumberText.thousands(opening.assets()),
                            NumberText.thousands(lastYear.assets()))));
        }
        return faults;
    }

    /** Where the previous date is 1 January, the opening column is in the report's own unit, so last year's counts too. */
    private static @Nullable Balance outOfScale(Balance closing, PeriodAccounts accounts) {
        Balance previous = accounts.previous().balance();
        if (previous != null && isJump(closing.assets(), previous.assets())) {
            return previous;
        }
        Balance filed = accounts.previous().period().equals(accounts.period().lastYearsAnnual())
                ? accounts.lastYearAsFiled().balance()
                : null;
        return filed != null && isJump(closing.assets(), filed.assets()) ? filed : null;
    }

    private static boolean isJump(long one, long other) {
        long smaller = Math.min(one, other);
        return smaller >= LEAST_ASSETS && times(Math.max(one, other), 1).compareTo(times(smaller, JUMP)) > 0;
    }

    private static boolean differByAUnit(long opening, long lastYear) {
        return lastYear > 0
                && UNIT_FACTORS.stream()
                        .anyMatch(factor -> isWithinOnePercent(times(opening, 1), times(lastYear, factor))
                                || isWithinOnePercent(times(opening, factor), times(lastYear, 1)));
    }

    private static boolean isWithinOnePercent(BigInteger value, BigInteger expected) {
        return value.subtract(expected).abs().multiply(BigInteger.valueOf(100)).compareTo(expected) <= 0;
    }

    /** The product can overflow a long. */
    private static BigInteger times(long amount, int factor) {
        return BigInteger.valueOf(amount).multiply(BigInteger.valueOf(factor));
    }

    private static QualityFault fault(String column, Text figures) {
        return new QualityFault(
                QualityFault.Code.SUSPECT_UNIT,
                column,
                "1300",
                Text.of(
                        "{}, so one of the two may not be in thousands of hryvnias",
                        "{}, тому одну з цих сум, можливо, вказано не в тисячах гривень",
                        figures));
    }
}
