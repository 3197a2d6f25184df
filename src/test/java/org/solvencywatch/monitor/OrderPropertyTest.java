package org.solvencywatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.SampleCompany;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

class OrderPropertyTest {
    private static final List<String> BALANCES = List.of(
            SOUND,
            SHORT,
            WEAK,
            UNCOVERED,
            UNCOVERED,
            "",
            balance(10, 5, 60, 100),
            SampleCompany.CLOSING,
            SampleCompany.OPENING);

    /** Up to 25 filings over three years, each of a rank of its own. */
    @Provide
    Arbitrary<List<Filing>> histories() {
        return Arbitraries.randomValue(random -> {
            List<Filing> filings = new ArrayList<>();
            int span = 1 + random.nextInt(12);
            for (int i = random.nextInt(25); i >= 0; i--) {
                Instant date = Instant.parse("2026-01-01T00:00:00Z").plusSeconds(i);
                TestFiling filing = report(Period.parse("2025Q4")
                                .plus(-random.nextInt(span))
                                .toString())
                        .revision(random.nextInt(3))
                        .named(
                                pick(random, Arrays.asList(null, "Верба", "Ясен")),
                                pick(random, Arrays.asList(null, null, "10.71", "46.90")))
                        .with(it -> it.filedAt(date));
                filings.add(withContent(filing, random).admitted());
            }
            return filings;
        });
    }

    private static TestFiling withContent(TestFiling filing, Random random) {
        String income = pick(
                random, List.of(PROFIT, LOSS, LOSS, "", SampleCompany.INCOME, "2000=90 2050=99 2195=9 2355=9 2515=4"));
        return switch (random.nextInt(10)) {
            case 0 -> filing.withdrawn();
            case 1 -> filing.income(income);
            case 2 -> filing.with(it -> it.facts().put("bankruptcy_petition", (double) random.nextInt(2)));
            case 3 -> filing.closing(pick(random, BALANCES));
            case 4 -> filing.closing(pick(random, BALANCES)).income(income).stating("o2000=700 o2355=10 litigation=1");
            case 5, 6 -> filing.closing(pick(random, BALANCES)).income(income);
            default ->
                filing.closing(pick(random, BALANCES))
                        .opening(pick(random, BALANCES))
                        .income(income);
        };
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Filing> shuffledWithRepeats(List<Filing> filings, Random random) {
        List<Filing> all = new ArrayList<>(filings);
        filings.forEach(filing -> all.addAll(Collections.nCopies(random.nextInt(3), filing)));
        Collections.shuffle(all, random);
        return all;
    }

    /** What a consumer of the topics would hold at the end. */
    private record Seen(
            Map<Period, JsonNode> assessments,
            List<Alert> alerts,
            List<Warning> warnings,
            CompanyState company,
            InMemoryMonitor ledger) {
        static Seen after(List<Filing> filings) {
            InMemoryMonitor ledger = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
            Map<Period, JsonNode> assessments = new TreeMap<>();
            List<Alert> alerts = new ArrayList<>();
            List<Warning> warnings = new ArrayList<>();
            for (Filing filing : filings) {
                FilingResult update = ledger.file(filing);
                if (update.withdrawn()) {
                    assertThat(assessments.remove(filing.period()))
                            .as("a tombstone follows an assessment")
                            .isNotNull();
                }
                for (Assessment assessment : update.assessments()) {
                    JsonNode event = EventJson.of(EventMapper.of(assessment, Language.EN));
                    assertThat(assessments.put(assessment.period(), event))
                            .as("only changes are published")
                            .isNotEqualTo(event);
                }
                alerts.addAll(update.alerts());
                warnings.addAll(update.warnings());
            }
            return new Seen(assessments, alerts, warnings, ledger.companies().get(0), ledger);
        }
    }

    @Property(tries = 500, seed = "20060119")
    void finalAssessmentsAndStandingDependOnTheSetOfFilingsAlone(
            @ForAll("histories") List<Filing> filings, @ForAll Random random) {
        Seen inOrder = Seen.after(filings);
        Seen shuffled = Seen.after(shuffledWithRepeats(filings, random));
        assertThat(shuffled.assessments()).isEqualTo(inOrder.assessments());
        assertThat(shuffled.company().standing()).isEqualTo(inOrder.company().standing());
        assertThat(shuffled.company().warningState().signals())
                .isEqualTo(inOrder.company().warningState().signals());
        assertThat(shuffled.company().share()).isEqualTo(inOrder.company().share());
        assertThat(shuffled.ledger().assess(shuffled.company()).stream()
                        .<JsonNode>map(each -> EventJson.of(EventMapper.of(each, Language.EN))))
                .as("what was published is what a fresh assessment gives")
                .containsExactlyElementsOf(shuffled.assessments().values());
    }

    @Property(tries = 500, seed = "20060119")
    void alertsFormAnUnbrokenChainEndingInTheStanding(
            @ForAll("histories") List<Filing> filings, @ForAll Random random) {
        List<Filing> arrivals = shuffledWithRepeats(filings, random);
        Seen seen = Seen.after(arrivals);
        Standing told = Standing.NONE;
        long sequence = 0;
        for (Alert alert : seen.alerts()) {
            assertThat(alert.previous()).isEqualTo(told).isNotEqualTo(alert.standing());
            assertThat(alert.sequence()).isEqualTo(++sequence);
            told = alert.standing();
        }
        assertThat(told)
                .isEqualTo(seen.company().standing())
                .isEqualTo(walkForward(seen.assessments().values()));
        assertThat(seen.alerts().stream().map(Alert::id))
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(
                        Seen.after(arrivals).alerts().stream().map(Alert::id).toList());
    }

    @Property(tries = 200, seed = "20060119")
    void warningsAddUpToTheSignalsOfTheLatestPeriod(@ForAll("histories") List<Filing> filings) {
        Seen seen = Seen.after(filings);
        Set<String> told = new HashSet<>();
        long sequence = 0;
        for (Warning warning : seen.warnings()) {
            assertThat(warning.raised().size() + warning.cleared().size()).isPositive();
            assertThat(warning.raised()).allMatch(each -> told.add(each.code()));
            assertThat(warning.cleared()).allMatch(each -> told.remove(each.code()));
            assertThat(warning.state().active()).containsExactlyInAnyOrderElementsOf(told);
            assertThat(warning.sequence()).isEqualTo(++sequence);
            assertThat(warning.message().in(Language.UK)).doesNotContain("{}");
        }
        JsonNode latest = seen.assessments().values().stream()
                .reduce((older, newer) -> newer)
                .orElse(null);
        List<String> signals =
                latest == null ? List.of() : latest.get("signals").findValuesAsText("code");
        if (latest == null || (latest.hasNonNull("balance") && latest.hasNonNull("income"))) {
            assertThat(told).containsExactlyInAnyOrderElementsOf(signals);
        } else {
            assertThat(told).containsAll(signals);
        }
    }

    @Property(tries = 100, seed = "20060119")
    void mergingAloneGivesTheMonitorsFinalAssessments(@ForAll("histories") List<Filing> filings) {
        OfflineHistories histories = new OfflineHistories();
        filings.forEach(histories::add);
        assertThat(histories.companies().stream()
                        .flatMap(id -> histories.history(id, RuleCatalogue.DEFAULTS).assessAll().stream())
                        .<JsonNode>map(each -> EventJson.of(EventMapper.of(each, Language.EN))))
                .containsExactlyElementsOf(Seen.after(filings).assessments().values());
    }

    /** The standing as the method states it, from the published figures; the code walks backwards. */
    private static Standing walkForward(Collection<JsonNode> assessments) {
        Standing standing = Standing.NONE;
        for (JsonNode period : assessments) {
            String level = period.get("level").asText();
            boolean fullAnnual = period.get("period").asText().endsWith("Q4")
                    && !period.get("income").isNull();
            boolean carries =
                    standing == Standing.SUPERCRITICAL && period.get("kp").asDouble() < 1 && !fullAnnual;
            if (!level.equals("UNKNOWN") && !carries) {
                standing = level.endsWith("CRITICAL") ? Standing.valueOf(level) : Standing.NONE;
            }
            assertThat(period.get("standing").asText()).isEqualTo(standing.name());
        }
        return standing;
    }
}
