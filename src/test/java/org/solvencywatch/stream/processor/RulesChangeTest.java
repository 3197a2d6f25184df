package org.solvencywatch.stream.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.TestFiling.report;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.priority.file.BuiltInPriorityModel;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.state.StoredRules;
import org.solvencywatch.stream.metrics.BacklogTracker;
import org.solvencywatch.stream.metrics.StreamMetrics;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestModels;

/** One partition's store, handed from one instance to another. */
class RulesChangeTest {
    private static final Rules LENIENT = RuleCatalogue.rules(Map.of("level.coverage", "1"));

    private final KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                    Stores.inMemoryKeyValueStore(HistoryStore.NAME), Serdes.String(), Serdes.ByteArray())
            .withLoggingDisabled()
            .build();
    private final List<String> alerts = new ArrayList<>();
    private final List<Assessment> assessed = new ArrayList<>();
    private MockProcessorContext<String, MonitorOutput> context;
    private MonitorProcessor processor;
    private PrometheusMeterRegistry meters;
    private boolean unanimous;

    private void start(Rules own) {
        context = new MockProcessorContext<>();
        meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        store.init(context.getStateStoreContext(), store);
        ProcessingOptions policy = new ProcessingOptions(own, Language.EN, Duration.ofHours(1));
        processor = new MonitorProcessor(new ProcessorDependencies(
                policy,
                (topic, id) -> topic.schema(),
                new StreamMetrics(meters),
                new BacklogTracker(policy.overdueWait()),
                () -> unanimous,
                new BackgroundReassessor.Throttle(),
                new CommitPace(Clock.systemUTC()),
                Clock.systemUTC()));
        context.setCurrentSystemTimeMs(TestFiling.NOW.toEpochMilli());
        processor.init(context);
    }

    /** Critical by the default rules, and not by the lenient ones. */
    private void fileWeak(String company) {
        Filing filing = report("2025Q1")
                .company(company)
                .closing(TestFiling.WEAK)
                .opening(TestFiling.SHORT)
                .admitted();
        processor.process(new Record<>(company, new MonitorInput.NewFiling(filing), 0));
        collect();
    }

    private void tick() {
        List.copyOf(context.scheduledPunctuators()).stream()
                .filter(each -> !each.cancelled())
                .forEach(each -> each.getPunctuator().punctuate(0));
        collect();
    }

    private void settle() {
        for (int ticks = 0; ticks < 10_000 && !meters.scrape().contains("state=\"settled\"} 1"); ticks++) {
            tick();
        }
    }

    private void collect() {
        for (var sent : context.forwarded()) {
            if (sent.record().value() instanceof MonitorOutput.NewAlert output) {
                alerts.add(sent.record().key() + " " + output.alert().kind() + " "
                        + output.alert().cause());
            } else if (sent.record().value() instanceof MonitorOutput.NewAssessment output
                    && output.assessment() != null) {
                assessed.add(output.assessment());
            }
        }
        context.resetForwards();
    }

    @Test
    void aPartitionKeepsItsRulesInEitherInstanceUntilAllAgree() {
        start(RuleCatalogue.DEFAULTS);
        fileWeak("a");
        start(LENIENT);
        fileWeak("b");
        tick();
        assertThat(meters.scrape()).contains("state=\"waiting\"} 1");
        assertThat(alerts).containsExactly("a RAISED NEW_PERIOD", "b RAISED NEW_PERIOD");

        unanimous = true;
        settle();
        unanimous = false;
        start(RuleCatalogue.DEFAULTS);
        fileWeak("c");
        tick();

        assertThat(alerts.subList(2, alerts.size()))
                .containsExactly("a RETRACTED RULES_CHANGED", "b RETRACTED RULES_CHANGED");
    }

    @Test
    void anInterruptedReassessmentResumesAndRepeatsNoAlert() {
        start(RuleCatalogue.DEFAULTS);
        List<String> companies = IntStream.range(0, 3000).mapToObj(i -> "c" + i).toList();
        companies.forEach(this::fileWeak);
        alerts.clear();
        unanimous = true;

        start(LENIENT);
        tick();
        assertThat(alerts).as("one turn is short").isNotEmpty().hasSizeLessThan(companies.size());
        start(LENIENT);
        settle();

        assertThat(alerts.stream().sorted())
                .isEqualTo(companies.stream()
                        .map(id -> id + " RETRACTED RULES_CHANGED")
                        .sorted()
                        .toList());
        start(LENIENT);
        assertThat(meters.scrape()).as("it is not walked again").contains("state=\"settled\"} 1");
    }

    @Test
    void anOlderMethodGivesWayAtOnceAndANewerOneIsRefused() {
        start(RuleCatalogue.DEFAULTS);
        fileWeak("a");
        HistoryStore history = new HistoryStore(store, 0);
        history.put(new StoredRules(Rules.METHOD - 1, "2-00000000", Map.of("gone", "1"), LENIENT.priority(), true));
        start(LENIENT);
        settle();
        assertThat(alerts).endsWith("a RETRACTED RULES_CHANGED");

        history.put(new StoredRules(Rules.METHOD + 1, "4-00000000", Map.of(), LENIENT.priority(), true));
        assertThatThrownBy(() -> start(LENIENT)).hasMessageContaining("assessed by method " + (Rules.METHOD + 1));
    }

    @Test
    void storedRulesAreRebuiltWithTheirVariantsAndTheirModel() {
        for (PriorityModel own : List.of(TestModels.FORMAT_1, TestModels.FORMAT_2, BuiltInPriorityModel.MODEL)) {
            Rules rules = RuleCatalogue.rules(
                    Map.of("model.ohlson.divisor.2025", "30000", "model.credit_men.norms.G", "0.7 0.3 2.5 6 8"), own);

            assertThat(StoredRules.decode(StoredRules.of(rules, false).encode()).rebuilt())
                    .map(Rules::version)
                    .contains(rules.version());
        }
    }

    @Test
    void anotherPriorityModelRanksEveryCompanyAgainAndSendsNoAlert() {
        start(RuleCatalogue.rules(Map.of(), TestModels.FORMAT_1));
        fileWeak("a");
        fileWeak("b");
        alerts.clear();
        assessed.clear();
        unanimous = true;

        start(RuleCatalogue.DEFAULTS);
        settle();

        assertThat(assessed)
                .hasSize(2)
                .allMatch(each -> each.diagnosis().priority().effects().containsKey("cash_cover"));
        assertThat(alerts).isEmpty();
    }
}
