package org.solvencywatch.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.FormSums;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;

class PlanPropertyTest {
    private static Balance randomBalance(Random random) {
        DraftAccounts draft = new DraftAccounts(LineAmounts.NONE, null);
        IntStream.of(1010, 1030, 1100, 1125, 1155, 1165, 1200, 1400, 1415, 1425, 1510, 1595, 1600, 1615, 1620, 1700)
                .forEach(line -> draft.move(line, random.nextInt(4) == 0 ? 0 : random.nextLong(1, 900_000)));
        draft.move(1420, draft.line(1300) - draft.line(1900));
        return draft.balance();
    }

    private static PlanStep randomStep(Random random) {
        long amount = random.nextLong(1, 200_000);
        int debt = List.of(1695, 1615, 1595, 1700).get(random.nextInt(4));
        return switch (random.nextInt(10)) {
            case 0 -> new CapitalReduction(amount);
            case 1 -> new DebtWriteOff(amount, debt);
            case 2 -> new DebtRefinancing(amount, 1695);
            case 3 -> new AssetSale(random.nextBoolean() ? 1010 : 1200, amount, random.nextLong(300_000));
            case 4 ->
                ShareIssue.of(amount, 1 + random.nextDouble(), random.nextDouble(), debt, random.nextLong(50_000));
            case 5 -> ShareIssue.swap(amount, 1 + random.nextDouble(), debt, 0);
            case 6 -> new Accession(randomBalance(random), random.nextDouble(), amount);
            case 7 -> new Merger(randomBalance(random), 1, random.nextDouble(), amount);
            case 8 -> new CompanyDivision(amount - 100_000, amount / 3, List.of(1 / 7.0, 2 / 7.0, 4 / 7.0));
            default -> new Shock(random.nextDouble(), random.nextDouble(), random.nextDouble());
        };
    }

    @Test
    void everyPlanThatIsNotRefusedLeavesABalanceThatAddsUpToTheHryvnia() {
        Random random = new Random(351);
        PeriodAccounts filed =
                FilingTimeline.of(SampleCompany.annual()).latest().accounts();
        Set<Class<?>> taken = new HashSet<>();
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            List<PlanStep> steps = Stream.generate(() -> randomStep(random))
                    .limit(1 + random.nextInt(4))
                    .toList();
            try {
                PlanOutcome outcome = PlanOutcome.of(
                        filed.restated(randomBalance(random), filed.report().income()), steps);
                assertAddsUp(outcome.after().balance(), steps);
                outcome.steps().forEach(step -> assertSuccessorsAddUp(step, steps));
                steps.forEach(step -> taken.add(step.getClass()));
            } catch (PlanRefusedException e) {
                assertThat(e.step).as(e.getMessage()).isBetween(1, steps.size());
                refused++;
            }
        }
        assertThat(taken).hasSize(9);
        assertThat(refused).isBetween(100, 1000);
    }

    private static void assertSuccessorsAddUp(StepOutcome step, List<PlanStep> steps) {
        step.successors().forEach(successor -> assertAddsUp(successor, steps));
        assertThat(step.successors().stream().mapToLong(Balance::assets).sum())
                .isEqualTo(Hryvnias.ofThousands(step.figures().getOrDefault("total", 0.0)));
    }

    private static void assertAddsUp(Balance balance, List<PlanStep> steps) {
        LineAmounts lines = balance.lines();
        assertThat(lines.get(1300)).as("%s", steps).isEqualTo(lines.get(1900));
        // Long-term liabilities are given partly as a total alone, as on simplified forms.
        assertThat(FormSums.of(Form.BALANCE, lines))
                .as("%s", steps)
                .allMatch(total -> total.filed() == total.sum() || total.total().equals("1595"));
        assertThat(IntStream.of(1010, 1125, 1165, 1200, 1400, 1595, 1600, 1615, 1700))
                .as("%s", steps)
                .allMatch(line -> lines.get(line) >= 0);
    }

    @Test
    void aShockKeepsEitherFormOfTheIncomeStatementAddingUp() throws PlanRefusedException {
        for (String income : List.of(
                SampleCompany.INCOME, "2000=1800 2050=1200 2180=500 2280=1800 2285=1700 2290=100 2300=18 2350=82")) {
            PeriodAccounts filed = FilingTimeline.of(
                            report("2025Q4").closing(SampleCompany.CLOSING).income(income))
                    .latest()
                    .accounts();
            IncomeStatement after = PlanOutcome.of(filed, List.of(new Shock(0.5, 0.1, 1)))
                    .after()
                    .report()
                    .income();
            assertThat(after.netResult()).isEqualTo(filed.report().income().netResult() - 300_000 - 18_000);
            assertThat(FormSums.of(Form.INCOME, after.lines())).allMatch(total -> total.filed() == total.sum());
        }
    }
}
