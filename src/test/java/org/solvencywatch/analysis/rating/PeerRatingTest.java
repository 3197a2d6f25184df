package org.solvencywatch.analysis.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;

class PeerRatingTest {
    @Test
    void theNearestToTheBestOfTheGroupRanksFirst() {
        Map<String, Map<String, Double>> group = Map.of(
                "a", Map.of("autonomy", 0.5, "current_liquidity", 1.0),
                "b", Map.of("autonomy", 0.2, "current_liquidity", 2.0),
                "c", Map.of("autonomy", 0.1, "current_liquidity", 0.8));
        Map<String, PeerRating.Result> results =
                PeerRating.of(group, RuleCatalogue.rules(Map.of("rating.current_liquidity.weight", "4")));
        assertThat(Stream.of("a", "b", "c")
                        .map(results::get)
                        .map(each -> String.format(
                                Locale.ROOT,
                                "%d %.4f %d %.4f",
                                each.plain().rank(),
                                each.plain().distance(),
                                each.weighted().rank(),
                                each.weighted().distance())))
                .containsExactly("1 0.5000 2 1.0000", "2 0.6000 1 0.6000", "3 1.0000 3 1.4422");
    }

    @Test
    void aGapCountsAsTheWorstAndLossesAreNotTurnedOver() {
        Map<String, PeerRating.Result> results = PeerRating.of(
                Map.of(
                        "best", Map.of("return_on_equity", 0.2, "net_margin", -0.1),
                        "loser", Map.of("return_on_equity", -0.4, "net_margin", -0.9),
                        "no equity", Map.of("net_margin", -0.2),
                        "nothing", Map.of()),
                RuleCatalogue.DEFAULTS);
        assertThat(results).doesNotContainKey("nothing");
        assertThat(results.get("best").plain()).isEqualTo(new PeerRating.Place(0, 1));
        assertThat(results.get("no equity").plain())
                .isEqualTo(results.get("loser").plain())
                .isEqualTo(new PeerRating.Place(3, 2));
    }

    @Test
    void aProfileHasLevelsAndTheirGrowth() {
        RatingInputs profile = RatingInputs.of(
                        FilingTimeline.of(SampleCompany.annual()).latest().accounts())
                .orElseThrow();
        assertThat(profile.levels())
                .hasSameSizeAs(PeerRating.INDICATORS)
                .contains(
                        entry("pretax_return_on_assets", 130.0 / 900),
                        entry("return_on_production_funds", 130.0 / 560),
                        entry("pretax_margin", 130.0 / 1800),
                        entry("fixed_asset_yield", 1800.0 / 390),
                        entry("cash_turnover", 1800.0 / 95));
        // Last year has no opening balance, so both turnovers are on closing values.
        assertThat(profile.growth().get("asset_turnover")).isEqualTo(1.8 / 1.875);
    }
}
