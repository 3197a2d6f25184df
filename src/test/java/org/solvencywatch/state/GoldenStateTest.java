package org.solvencywatch.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.scoring.LinearModel;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.SectorShare;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.monitor.WarningState;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.SampleEvents;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestModels;

/** Reads what each format of the state wrote. The files under {@code golden/state} are never changed; a new format adds one. */
class GoldenStateTest {
    private static final Filing FILING = SampleEvents.FILING.admitted();
    private static final PriorityModel MODEL = new PriorityModel(
            47, new LinearModel(-6.5, List.of(new LogOddsModel.Input("size", 8)), List.of(0.5)), null, null);

    private static final CompanyState COMPANY = new CompanyState(
            FILING.company(),
            SampleEvents.UPDATE.company().periods(),
            Standing.SUPERCRITICAL,
            3,
            new WarningState(List.of("CASH_DROP", "LITIGATION"), Period.parse("2026Q1"), 7),
            new SectorShare("K", Level.SUPERCRITICAL, Standing.SUPERCRITICAL, 100_000),
            "3-d1a0f206");

    /** A kind of stored value, with the value that its golden bytes hold. */
    private record Kind<T>(String name, int since, T value, Function<T, byte[]> encode, Function<byte[], T> decode) {
        byte[] today() {
            return encode.apply(value);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Kind<?>> kinds() {
        SectorTotals totals = SectorTotals.EMPTY.plus(COMPANY.share());
        return List.of(
                new Kind<>("filing", 2, FILING, FilingCodec::encode, FilingCodec::decodeFiling),
                new Kind<>(
                        "replayed", 3, FILING.replayed(TestFiling.NOW), FilingCodec::encode, FilingCodec::decodeFiling),
                new Kind<>("period", 2, StoredPeriod.from(FILING), FilingCodec::encode, FilingCodec::decodePeriod),
                new Kind<>("company", 2, COMPANY, CompanyStateCodec::encode, CompanyStateCodec::decode),
                new Kind<>(
                        "tallies",
                        2,
                        new TotalsCodec.SectorPartials(Map.of(3, totals), ""),
                        TotalsCodec::encode,
                        TotalsCodec::decodeSector),
                new Kind<>("inputs", 3, Map.of(3, SampleEvents.INPUTS), TotalsCodec::encode, TotalsCodec::decodeInputs),
                new Kind<>(
                        "rules",
                        3,
                        new StoredRules(3, "3-d1a0f206", Map.of("level.coverage", "1.5"), MODEL, true),
                        StoredRules::encode,
                        StoredRules::decode),
                new Kind<>(
                        "trees",
                        4,
                        new StoredRules(4, "4-5e0c11aa", Map.of(), TestModels.FORMAT_2, false),
                        StoredRules::encode,
                        StoredRules::decode));
    }

    private static byte[] golden(int format, String name) throws IOException {
        Properties values = new Properties();
        values.load(new StringReader(
                Files.readString(Path.of("src/test/resources/golden/state/" + format + ".properties"))));
        return HexFormat.of().parseHex(values.getProperty(name, ""));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyFormatIsReadAndTodaysIsWrittenAsItWas(Kind<?> kind) throws IOException {
        assertThat(golden(StateEncoder.FORMAT, kind.name()))
                .as("%s = %s", kind.name(), HexFormat.of().formatHex(kind.today()))
                .isEqualTo(kind.today());
        for (int format = kind.since(); format <= StateEncoder.FORMAT; format++) {
            assertThat(kind.decode().apply(golden(format, kind.name())))
                    .as("format " + format)
                    .isEqualTo(kind.value());
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aNewerFormatIsRefused(Kind<?> kind) {
        byte[] newer = kind.today();
        newer[0]++;

        assertThatThrownBy(() -> kind.decode().apply(newer))
                .hasMessageContaining("in format " + (StateEncoder.FORMAT + 1))
                .hasMessageContaining("run the release that wrote it");
    }

    @Test
    void aCompanyOfFormatOneHasHadNoWarningsAndCanFallOverdue() throws IOException {
        CompanyState stored = CompanyStateCodec.decode(golden(1, "company"));
        CompanyState today = new InMemoryMonitor(RuleCatalogue.DEFAULTS)
                .file(report("2025Q1")
                        .named("A", "10.71")
                        .closing(TestFiling.WEAK)
                        .opening(TestFiling.SHORT)
                        .admitted())
                .company();

        assertThat(stored)
                .isEqualTo(new CompanyState(
                        today.id(),
                        today.periods(),
                        Standing.CRITICAL,
                        1,
                        WarningState.EMPTY,
                        today.share(),
                        "1-fe423d12"));
        assertThat(new CompanyMonitor(RuleCatalogue.DEFAULTS).hasOverdueChange(stored, LocalDate.parse("2025-09-01")))
                .isTrue();
    }

    @Test
    void aTallyOutgrowsALong() {
        SectorShare share = new SectorShare("C", Level.CURRENT, Standing.NONE, Long.MAX_VALUE, true);
        var partials = new TotalsCodec.SectorPartials(
                Map.of(3, SectorTotals.EMPTY.plus(share).plus(share)), "v");

        assertThat(TotalsCodec.decodeSector(TotalsCodec.encode(partials))).isEqualTo(partials);
        assertThat(partials.byPartition().get(3).total().thousands()).isEqualTo(0x1p64 / 1000);
    }
}
