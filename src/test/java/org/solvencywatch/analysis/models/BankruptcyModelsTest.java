package org.solvencywatch.analysis.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

class BankruptcyModelsTest {
    private static final Rules RULES =
            RuleCatalogue.rules(Map.of("model.ohlson.divisor.2025", "1000", "model.credit_men.norms.C", "1 2 1 5 10"));

    private static Map<String, ModelScore> scores(TestFiling... filings) {
        FilingTimeline company = new FilingTimeline(RULES);
        Stream.of(filings).forEach(company::file);
        return company.diagnosis().models();
    }

    /** Worked out on paper from the workshop's lines. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            altman_1968       | 4.196     | LOW       | SAFE
            altman_1983       | 3.204783  | LOW       | SAFE
            altman_emerging   | 4.252933  | LOW       | SAFE
            two_factor        | -1.682999 | LOW       | UNLIKELY
            springate         | 1.5239    | LOW       | SOUND
            lis               | 0.068062  | LOW       | SOUND
            taffler           | 0.700713  | LOW       | GOOD_PROSPECTS
            r_model           | 1.0802    | LOW       | MINIMAL
            saifullin_kadykov | 0.78891   | HIGH      | UNSATISFACTORY
            universal         | 1.438333  | UNCERTAIN | UNBALANCED
            conan_holder      | -0.211164 | LOW       | LATE_10
            beaver            | 0.386667  | UNCERTAIN | UNCLEAR
            credit_men        | 92.32906  | HIGH      | WORRYING
            hard_assets       | 3         | HIGH      | HIGH
            ohlson            | -2.57901  | UNCERTAIN | RAISED
            """)
    void eachModelHasItsWorkedAnswer(String model, double answer, ModelRisk risk, String zone) {
        ModelScore score = scores(SampleCompany.annual()).get(model);
        assertThat(score.score()).isCloseTo(answer, within(1e-6));
        assertThat(score.zone().risk() + " " + score.zone().code()).isEqualTo(risk + " " + zone);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beermann          | 1 2 3 4 5 6 7 8 9 10    | 7.076    | THREATENED
            beermann          | 0 0 0 0 0 0 1 0 0 0     | 0.268    | UNCLEAR
            beermann          | 0 0 0 0 0 0 0 1 0 0     | 0.217    | SOUND
            altman_1968       | 0 0 0 0 1.81            | 1.81     | GREY
            altman_1968       | 0 0 0 0 1.8099          | 1.8099   | DISTRESS
            altman_1968       | 0.7 0 0 0 2.15          | 2.99     | SAFE
            altman_1983       | 0 0 0 2.9 0             | 1.218    | DISTRESS
            altman_1983       | 0 0 0 6.9 0             | 2.898    | GREY
            altman_emerging   | 0 0 0 1                 | 1.05     | DISTRESS
            altman_emerging   | 0 0 0 2.47              | 2.5935   | GREY
            two_factor        | 0 6.7                   | 0.00023  | LIKELY
            springate         | 0 0 0 2.155             | 0.862    | SOUND
            springate         | 0 0 0 2.15              | 0.86     | THREATENED
            lis               | 0 0 0 37                | 0.037    | SOUND
            lis               | 0 0 0 36.9              | 0.0369   | THREATENED
            taffler           | 0 0 0 1.25              | 0.2      | UNCLEAR
            taffler           | 0 0 0 1.875             | 0.3      | GOOD_PROSPECTS
            r_model           | 0 -0.001 0 0            | -0.001   | MAXIMAL
            r_model           | 0 0 0 0                 | 0        | HIGH
            r_model           | 0 0.18 0 0              | 0.18     | MEDIUM
            r_model           | 0 0.32 0 0              | 0.32     | LOW
            saifullin_kadykov | 0.1 2 2.5 0 0.4         | 1        | SATISFACTORY
            universal         | 0 0 -0.01 0 0 0         | -0.1     | SEMI_BANKRUPT
            universal         | 0 0 0 0 0 0             | 0        | THREATENED
            universal         | 0 0 0.1 0.2 0 0         | 2        | STABLE
            conan_holder      | 0 0 0 -0.97 0           | -0.097   | LATE_30
            conan_holder      | 0 0 0 -0.96 0           | -0.096   | LATE_40
            conan_holder      | 0 0 0 -0.46 0           | -0.046   | LATE_70
            conan_holder      | 0 0 0 0.48 0            | 0.048    | LATE_90
            beaver            | 0.17                    | 0.17     | UNCLEAR
            credit_men        | 1 1 1 1 1               | 100      | GOOD
            hard_assets       | 10 10 0 0               | 1        | VERY_LOW
            hard_assets       | 10 9 1 0                | 2        | POSSIBLE
            hard_assets       | 10 -1 5 5               | 4        | VERY_HIGH
            ohlson            | 5 0 0 0 0 0 0 0 0       | -3.355   | UNLIKELY
            ohlson            | 0 1 0 0 1 0 0 1 0       | 3.275    | LIKELY
            """)
    void aBoundaryBelongsToTheSaferZone(String model, String factors, double answer, String zone) {
        ModelScore score = BankruptcyModels.named(model)
                .orElseThrow()
                .of(Stream.of(factors.split(" ", -1)).map(Double::valueOf).toList(), RULES);
        assertThat(score.score()).isCloseTo(answer, within(1e-9));
        assertThat(score.zone().code()).isEqualTo(zone);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            altman_1983 | 2025Q4 | 2000=5                                 | no balance sheet, or an empty one
            altman_1983 | 2025Q4 | 1300=9 1695=1                          | no income statement
            altman_1983 | 2025Q4 | 1300=9 2000=5                          | zero or negative: liabilities
            altman_1968 | 2025Q4 | 1300=9 1695=1 2000=5                   | missing data: market value of equity
            r_model     | 2025Q4 | 1300=9 1495=-1 2050=5 2355=5           | zero or negative: equity
            universal   | 2025Q4 | 1300=9 1695=1 2000=5                   | no balance sheet for 1 January
            beaver      | 2025Q4 | 1300=9 1695=1 2000=5                   | lines 2500-2550 are blank
            ohlson      | 2024Q4 | 1195=9 1695=1 2515=5                   | the rules give no deflator for 2024
            ohlson      | 2025Q4 | 1195=9 1695=1 2515=5                   | no figures for a year ago
            beermann    | 2025Q4 | 1300=9 1695=1 2000=5                   | scored from given factors only
            conan_holder | 2025Q3 | 1300=9 1695=1 2000=5 2505=0.1 2515=0.7 2195=0.8 | zero or negative: staff costs + depreciation + operating result
            """)
    void aModelWithNoScoreSaysWhy(String model, String period, String lines, String reason) {
        ModelScore score = scores(report(period).stating(lines)).get(model);
        assertThat(score.score()).isNull();
        assertThat(score.missing().text().in(Language.EN)).isEqualTo(reason);
    }

    @Test
    void ohlsonCountsTwoLossesAndNegativeEquity() {
        ModelScore score = scores(report("2025Q4").stating("1195=100 1495=-20 1695=120 2355=30 2515=6 o2355=10"))
                .get("ohlson");
        assertThat(score.factors())
                .containsEntry("x5", 1.0)
                .containsEntry("x8", 1.0)
                .containsEntry("x9", -0.5);
        assertThat(scores(SampleCompany.annual()).get("ohlson").probability()).isCloseTo(0.070502, within(1e-6));
    }

    @Test
    void beaverIsShownBesideFourRatios() {
        assertThat(scores(SampleCompany.annual()).get("beaver").factors())
                .contains(
                        entry("net_to_assets", 0.104),
                        entry("debt_to_assets", 0.45),
                        entry("own_working_to_assets", 0.05),
                        entry("kp", 480.0 / 390));
    }

    @Test
    void aDivisionsNormsComeBeforeItsSections() {
        FilingTimeline company = new FilingTimeline(RuleCatalogue.rules(
                Map.of("model.credit_men.norms.C", "1 1 1 1 1", "model.credit_men.norms.28", "1 1 1 1 6")));
        company.file(SampleCompany.annual());
        assertThat(company.diagnosis().models().get("credit_men").factors()).containsEntry("x5", 2.0);
    }

    @ParameterizedTest
    @CsvSource({"64.19, true", "68.20, false"})
    void allSixteenCarryAWarningForAFinancialFirm(String kved, boolean warned) {
        JsonNode event = EventJson.of(EventMapper.of(
                FilingTimeline.of(SampleCompany.annual().named(null, kved)).latest(), Language.EN));
        assertThat(event.get("models")).hasSize(16).allMatch(model -> model.hasNonNull("warning") == warned);
    }
}
