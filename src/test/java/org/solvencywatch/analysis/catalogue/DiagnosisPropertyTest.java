package org.solvencywatch.analysis.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.testing.DiagnosisInvariants;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

class DiagnosisPropertyTest {
    private static final List<String> LINES = List.copyOf(TestFiling.column(SampleCompany.CLOSING + " "
                    + SampleCompany.INCOME + " 2095=1 2195=1 2285=1 2295=1 2355=1 3195=1 3305=1 3355=1 3360=1")
            .keySet());
    private static final double[] AMOUNTS = {
        0.001, -0.001, 1, 3, -7, 100, 1e6, FilingLimits.AMOUNT, -FilingLimits.AMOUNT
    };

    /** Figures that need not add up, from one hryvnia to the largest that is admitted. */
    @Provide
    Arbitrary<List<TestFiling>> wildHistories() {
        return Arbitraries.randomValue(random -> Stream.of("2024Q3", "2024Q4", "2025Q3", "2025Q4")
                .map(period -> {
                    TestFiling filing = report(period)
                            .named(null, random.nextBoolean() ? "46.90" : "28.30")
                            .closing("");
                    double filled = random.nextDouble();
                    LINES.stream()
                            .filter(line -> random.nextDouble() < filled)
                            .forEach(line -> filing.stating((random.nextInt(4) == 0 ? "o" : "") + line + "="
                                    + AMOUNTS[random.nextInt(AMOUNTS.length)]));
                    return filing.stating(List.of(Fact.values())
                                    .get(random.nextInt(Fact.values().length))
                                    .key() + "=" + AMOUNTS[random.nextInt(AMOUNTS.length)]);
                })
                .toList());
    }

    @Property(tries = 300, seed = "19680901")
    void anyFiguresGiveFiniteNumbersOrReasonsAndTheSameCodesInBothLanguages(
            @ForAll("wildHistories") List<TestFiling> filings) {
        FilingTimeline company = new FilingTimeline(RuleCatalogue.rules(Map.of("model.ohlson.divisor.2025", "30000")));
        filings.forEach(company::file);
        List<Assessment> assessments = company.assessments();
        assessments.forEach(DiagnosisInvariants::check);
        Assessment latest = assessments.get(assessments.size() - 1);
        assertThat(withoutWords(latest, Language.UK)).isEqualTo(withoutWords(latest, Language.EN));
        for (Language language : Language.values()) {
            assertThat(CompanyReport.of(assessments, language)).doesNotContain("{}", "NaN", "Infinity", "null");
        }
    }

    private static JsonNode withoutWords(Assessment assessment, Language language) {
        JsonNode event = EventJson.of(EventMapper.of(assessment, language));
        for (String field :
                List.of("explanation", "message", "zone", "reason", "label", "note", "warning", "drivers")) {
            event.findParents(field).forEach(parent -> ((ObjectNode) parent).remove(field));
        }
        return event;
    }
}
