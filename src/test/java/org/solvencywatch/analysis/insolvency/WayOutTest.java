package org.solvencywatch.analysis.insolvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

class WayOutTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            own funds are nearest       | 1165=10 1195=105 1495=5 1695=100 o1695=9                   | 5.5 KZ, 6.112 KZ
            the current ratio is        | 1095=900 1165=10 1195=149 1495=5 1695=100 o1695=9          | 0.667 KP, 1 KP
            net liquid funds are        | 1095=900 1165=99 1195=105 1495=5 1695=100 o1695=9          | 1 PP, 1 PP
            supercritical alone         | 1195=80 1495=-20 1695=100 2355=1                           | 20 SUPERCRITICAL_KP, 20 SUPERCRITICAL_KP
            supercritical and critical  | 1195=80 1495=-20 1695=100 2355=1 o1695=9                   | 28 KZ, 31.112 KZ
            all the debt is not enough  | 1100=-5 1495=-105 1695=100 2355=1                          | null, 105 SUPERCRITICAL_KP
            all of it is just enough    | 1495=-100 1695=100 2355=1                                  | 100 SUPERCRITICAL_KP, 100 SUPERCRITICAL_KP
            """)
    void theLeastAmountsAndTheirTests(String story, String lines, String expected) {
        WayOut wayOut =
                FilingTimeline.of(report("2025Q4").stating(lines)).latest().wayOut();
        assertThat(shown(wayOut.debtRelief()) + ", " + shown(wayOut.newEquity()))
                .isEqualTo(expected);
    }

    private static String shown(WayOut.Amount amount) {
        return amount == null ? "null" : amount.thousands().toPlainString() + " " + amount.test();
    }

    @Test
    void anAlertSaysItAndAPeriodWithNoLevelOrNoStandingHasNone() {
        FilingTimeline company = new FilingTimeline();
        Alert raised = company.file(report("2024Q4").closing(TestFiling.WEAK).opening(TestFiling.WEAK))
                .alerts()
                .get(0);
        assertThat(raised.message().in(Language.EN))
                .contains("a debt write-off of UAH 5.5 thousand, or new cash equity of UAH 6.112 thousand");
        assertThat(EventJson.of(EventMapper.of(raised, Language.UK))
                        .get("way_out")
                        .toString())
                .isEqualTo(
                        "{\"debt_relief\":5.5,\"new_equity\":6.112,\"debt_relief_test\":\"KZ\",\"new_equity_test\":\"KZ\"}");
        company.file(report("2025Q1").income(TestFiling.PROFIT));
        assertThat(company.latest().standing()).isEqualTo(Standing.CRITICAL);
        assertThat(company.latest().wayOut()).isNull();
        assertThat(company.file(report("2025Q2").closing(TestFiling.SOUND))
                        .alerts()
                        .get(0)
                        .wayOut())
                .isNull();
        assertThat(company.latest().wayOut()).isNull();
    }

    /** Any norms, any figures, quarters that carry a standing over: the level's own tests say that it is the least. */
    @Test
    void theAmountClearsTheStandingAndAHryvniaLessDoesNot() {
        Random random = new Random(20060119);
        Set<String> seen = new TreeSet<>();
        List<Rules> norms = Stream.of("1.5 0.1 1", "2 1 2", "1.333333 -0.7 0.25", "0 0.999999 0", "100 -100 1")
                .map(each -> each.split(" ", -1))
                .map(each -> RuleCatalogue.rules(Map.of(
                        "level.coverage",
                        each[0],
                        "level.own_funds",
                        each[1],
                        "level.supercritical_coverage",
                        each[2])))
                .toList();
        for (int i = 0; i < 3000; i++) {
            long scale = List.of(5L, 1000L, 9_000_000_000_000L).get(random.nextInt(3));
            Map<Period, StoredPeriod> periods = new HashMap<>();
            for (String period : List.of("2024Q4", "2025Q1", "2025Q4")) {
                TestFiling filing =
                        report(period).income(random.nextBoolean() ? null : "2350=" + (random.nextInt(3) - 1));
                Stream.of(1030, 1095, 1165, 1195, 1495, 1695)
                        .forEach(line -> filing.stating(
                                line + "=" + random.nextLong(line == 1495 ? -scale : -scale / 5, scale) / 1000.0));
                periods.put(Period.parse(period), StoredPeriod.from(filing.admitted()));
            }
            AssessedHistory history =
                    AssessedHistory.of(new CompanyId("1"), periods, norms.get(random.nextInt(norms.size())));
            periods.keySet().stream()
                    .map(history::accountsWithBalance)
                    .filter(Objects::nonNull)
                    .forEach(accounts -> check(accounts, seen));
        }
        assertThat(seen).containsExactly("KP", "KZ", "PP", "SUPERCRITICAL_KP", "carried over", "no relief");
    }

    private static void check(PeriodAccounts accounts, Set<String> seen) {
        StandingBasis basis = StandingBasis.of(accounts);
        WayOut wayOut = WayOut.of(basis);
        assertThat(wayOut == null).isEqualTo(StandingBasis.standingOf(basis) == Standing.NONE);
        if (wayOut == null) {
            return;
        }
        LongPredicate relieved = amount -> clears(accounts, amount, "1495-1695");
        LongPredicate funded = amount -> clears(accounts, amount, "1165+1195+1300+1495+1900");
        assertLeast(wayOut.newEquity(), funded, accounts);
        seen.add(
                basis.isCarriedOver()
                        ? "carried over"
                        : wayOut.newEquity().test().name());
        long owed = accounts.balance().lines().get(1695);
        if (wayOut.debtRelief() == null) {
            assertThat(relieved.test(Math.max(0, owed))).isFalse();
            seen.add("no relief");
        } else {
            assertThat(wayOut.debtRelief().hryvnias().longValueExact()).isLessThanOrEqualTo(owed);
            assertLeast(wayOut.debtRelief(), relieved, accounts);
        }
    }

    private static void assertLeast(WayOut.Amount amount, LongPredicate clears, PeriodAccounts accounts) {
        long hryvnias = amount.hryvnias().longValueExact();
        assertThat(LongStream.of(hryvnias / 2, hryvnias - 1, hryvnias, hryvnias + 1)
                        .mapToObj(clears::test))
                .as("%s for %s", amount, accounts.balance())
                .containsExactly(false, false, true, true);
    }

    private static boolean clears(PeriodAccounts accounts, long amount, String moves) {
        LineAmounts lines = accounts.balance().lines();
        for (String move : moves.split("(?=[-+])", -1)) {
            int line = Integer.parseInt(move);
            lines = lines.with(Math.abs(line), lines.get(Math.abs(line)) + Integer.signum(line) * amount);
        }
        PeriodAccounts moved =
                accounts.restated(new Balance(lines), accounts.report().income());
        return StandingBasis.standingOf(StandingBasis.of(moved)) == Standing.NONE;
    }
}
