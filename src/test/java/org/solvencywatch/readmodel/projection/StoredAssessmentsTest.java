package org.solvencywatch.readmodel.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.AvroEvent;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.kafka.AssessmentKeys;

/** The read model works most assessments out again. Whatever it stores, it must give back the event that was published. */
class StoredAssessmentsTest {
    private static final CompanyId COMPANY = new CompanyId(TestFiling.COMPANY);
    private static final List<String> BALANCES =
            List.of(TestFiling.SOUND, TestFiling.SHORT, TestFiling.WEAK, TestFiling.UNCOVERED);

    private static final Map<String, String> OTHER_NORM = Map.of("level.coverage", "1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Language.class)
    void afterLateFilingsCorrectionsAndWithdrawalsEachIsAsPublished(Language language) {
        Random random = new Random(language.name().hashCode());
        try (ReadModelFixture view = new ReadModelFixture(folder.resolve("view.db"))) {
            for (int number = 0; number < 25; number++) {
                CompanyId company = new CompanyId("c" + number);
                InMemoryMonitor monitor = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
                Map<Period, ObjectNode> published = new TreeMap<>();
                for (int revision = 0; revision < 14; revision++) {
                    Filing filing = anyFiling(random)
                            .company(company.value())
                            .revision(revision)
                            .admitted();
                    FilingResult result = monitor.file(filing);
                    if (result.withdrawn()) {
                        published.remove(filing.period());
                        view.apply(List.of(ReadModelFixture.raw(
                                Topic.ASSESSMENTS, AssessmentKeys.of(company, filing.period()), null)));
                    }
                    published.putAll(publish(view, result, language));
                    assertThat(shown(view, company))
                            .as("%s after %d", company, revision)
                            .isEqualTo(published);
                }
            }
            assertThat(keptWhole(view)).isZero();
        }
    }

    private static TestFiling anyFiling(Random random) {
        TestFiling filing =
                report(Period.parse("2023Q4").plus(random.nextInt(7)).toString());
        String balance = BALANCES.get(random.nextInt(BALANCES.size()));
        String income = random.nextBoolean() ? TestFiling.PROFIT : TestFiling.LOSS;
        return switch (random.nextInt(8)) {
            case 0 -> filing.withdrawn();
            case 1 -> filing.income(income);
            case 2 -> filing.stating(Fact.LOAN_DEFAULT.key() + "=1");
            case 3 -> filing.closing(balance).opening(TestFiling.WEAK);
            case 4 ->
                filing.closing(balance)
                        .named("ТОВ «Верба " + random.nextInt(3) + "»", random.nextBoolean() ? "64.19" : "01.11");
            default -> filing.closing(balance).income(income);
        };
    }

    @Test
    void oneWithAnUnknownLineOrUnderOtherRulesIsKeptWhole() {
        Rules other = RuleCatalogue.rules(OTHER_NORM);
        try (ReadModelFixture view = new ReadModelFixture(folder.resolve("view.db"))) {
            Map<Period, ObjectNode> published = new TreeMap<>();
            published.putAll(publish(
                    view,
                    assessed(RuleCatalogue.DEFAULTS, report("2020Q1").closing(TestFiling.WEAK + " 1999=5 abc=7")),
                    Language.EN));
            published.putAll(publish(view, assessed(other, report("2025Q1").closing(TestFiling.WEAK)), Language.EN));
            assertThat(keptWhole(view)).isEqualTo(2);
            assertThat(shown(view, COMPANY)).isEqualTo(published);
        }
    }

    @Test
    void afterAChangeOfRulesAnEarlierOneIsStillAsPublished() {
        try (ReadModelFixture view = new ReadModelFixture(folder.resolve("view.db"))) {
            var published = publish(
                    view, assessed(RuleCatalogue.DEFAULTS, report("2025Q1").closing(TestFiling.WEAK)), Language.EN);
            var underOthers = new CompanyQuery(view.database, RuleCatalogue.rules(OTHER_NORM));
            assertThat(underOthers.find(COMPANY).orElseThrow().assessments()).isEqualTo(published);
        }
    }

    @Test
    void aDictionaryThatWasRolledBackIsNotUsed() {
        Rules other = RuleCatalogue.rules(OTHER_NORM);
        List<EventProjector.TopicRecord> batch = IntStream.range(0, 60)
                .mapToObj(number -> report("2025Q1")
                        .company("c" + number)
                        .closing(TestFiling.WEAK)
                        .admitted())
                .flatMap(filing -> ReadModelFixture.arrivals(new InMemoryMonitor(other), filing).stream())
                .toList();
        Map<Period, ObjectNode> published;
        try (ReadModelFixture view = new ReadModelFixture(folder.resolve("view.db"))) {
            assertThatThrownBy(() -> view.projection.apply(batch, sql -> {
                        assertThat(sql.count("dictionaries")).isPositive();
                        throw new IllegalStateException("the disk is full");
                    }))
                    .hasMessage("the disk is full");
            view.apply(batch.subList(batch.size() / 3, batch.size()));
            published = publish(view, assessed(other, report("2025Q1").closing(TestFiling.SOUND)), Language.EN);
        }
        try (ReadModelFixture view = new ReadModelFixture(folder.resolve("view.db"))) {
            assertThat(shown(view, COMPANY)).isEqualTo(published);
        }
    }

    private static FilingResult assessed(Rules rules, TestFiling filing) {
        return new InMemoryMonitor(rules).file(filing.admitted());
    }

    private static Map<Period, ObjectNode> publish(ReadModelFixture view, FilingResult result, Language language) {
        Map<Period, AvroEvent> events = new TreeMap<>();
        result.assessments().forEach(each -> events.put(each.period(), EventMapper.of(each, language)));
        view.apply(events.values().stream()
                .map(event -> ReadModelFixture.event(Topic.ASSESSMENTS, event))
                .toList());
        Map<Period, ObjectNode> json = new TreeMap<>();
        events.forEach((period, event) -> json.put(period, EventJson.of(event)));
        return json;
    }

    private static Map<Period, ObjectNode> shown(ReadModelFixture view, CompanyId company) {
        return view.companies()
                .find(company)
                .map(CompanyQuery.CompanyData::assessments)
                .orElseGet(TreeMap::new);
    }

    private static long keptWhole(ReadModelFixture view) {
        return view.database.read(sql -> sql.count("assessments WHERE event IS NOT NULL"));
    }
}
