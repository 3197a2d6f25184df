package org.solvencywatch.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.Filings.report;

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
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Limits;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.testing.Filings;
import org.solvencywatch.testing.Invariants;
import org.solvencywatch.testing.Timeline;
import org.solvencywatch.testing.Workshop;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.PlainJson;

class DiagnosisPropertyTest {
    private static final List<String> LINES =
            List.copyOf(Filings.column(Workshop.CLOSING + " " + Workshop.INCOME + " 2095=1 2195=1 2285=1 2295=1 2355=1")
                    .keySet());
    private static final double[] AMOUNTS = {0.001, -0.001, 1, 3, -7, 100, 1e6, Limits.AMOUNT, -Limits.AMOUNT};

    /** Figures that need not add up, from one hryvnia to the largest that is admitted. */
    @Provide
    Arbitrary<List<Filings>> wildHistories() {
        return Arbitraries.randomValue(random -> Stream.of("2024Q3", "2024Q4", "2025Q3", "2025Q4")
                .map(period -> {
                    Filings filing = report(period)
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
            @ForAll("wildHistories") List<Filings> filings) {
        Timeline company = new Timeline(Catalogue.rules(Map.of("model.ohlson.divisor.2025", "30000")));
        filings.forEach(company::file);
        List<Assessment> assessments = company.assessments();
        assessments.forEach(Invariants::check);
        Assessment latest = assessments.get(assessments.size() - 1);
        assertThat(withoutWords(latest, Language.UK)).isEqualTo(withoutWords(latest, Language.EN));
        for (Language language : Language.values()) {
            assertThat(CompanyReport.of(assessments, language)).doesNotContain("{}", "NaN", "Infinity", "null");
        }
    }

    private static JsonNode withoutWords(Assessment assessment, Language language) {
        JsonNode event = PlainJson.of(Events.of(assessment, language));
        for (String field :
                List.of("explanation", "message", "zone", "reason", "label", "note", "warning", "drivers")) {
            event.findParents(field).forEach(parent -> ((ObjectNode) parent).remove(field));
        }
        return event;
    }
}
