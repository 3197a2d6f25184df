package org.solvencywatch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.Filings.SHORT;
import static org.solvencywatch.testing.Filings.UNCOVERED;
import static org.solvencywatch.testing.Filings.WEAK;
import static org.solvencywatch.testing.Filings.report;

import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.PeriodIndex;
import org.solvencywatch.monitor.Share;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.monitor.Watch;
import org.solvencywatch.state.CompanyCodec;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.StateOutput;
import org.solvencywatch.state.TotalsCodec;
import org.solvencywatch.testing.Ledger;

class CodecTest {
    private final Filing filing = report("2025Q1")
            .named("ТОВ «Верба»", "10.71")
            .revision(300)
            .closing(UNCOVERED + " cash=1 1420=-9e12")
            .opening(SHORT)
            .income("")
            .with(it -> it.facts().put("x", 0.1))
            .admitted();

    @Test
    void whatIsStoredComesBackWhole() {
        Ledger ledger = new Ledger(Catalogue.DEFAULTS);
        for (Filing each : List.of(
                filing,
                report("2019Q4").withdrawn().with(it -> it.filedAt(null)).admitted())) {
            Update update = ledger.file(each);
            assertThat(FilingCodec.filing(FilingCodec.encode(each))).isEqualTo(each);
            assertThat(FilingCodec.periodFile(FilingCodec.encode(update.file())))
                    .isEqualTo(update.file());
            assertThat(CompanyCodec.decode(CompanyCodec.encode(update.company())))
                    .isEqualTo(update.company());
        }
    }

    @Test
    void whatTheWarningsHaveSaidIsStored() {
        Company company = new Company(
                filing.company(),
                PeriodIndex.EMPTY,
                Standing.NONE,
                0,
                new Watch(List.of("CASH_DROP", "LITIGATION"), Period.parse("2025Q2"), 7),
                null,
                "v");
        assertThat(CompanyCodec.decode(CompanyCodec.encode(company))).isEqualTo(company);
    }

    @Test
    void aCompanyStoredInFormatOneOpensAndCanFallOverdue() {
        Company stored = CompanyCodec.decode(
                HexFormat.of()
                        .parseHex(
                                "01103939303030303131028e90fd0110435249544943414c0202024310435249544943414c10435249544943414cc09a0c14312d6665343233643132"));
        Company today = new Ledger(Catalogue.DEFAULTS)
                .file(report("2025Q1")
                        .named("A", "10.71")
                        .closing(WEAK)
                        .opening(SHORT)
                        .admitted())
                .company();
        assertThat(stored)
                .isEqualTo(new Company(
                        today.id(), today.periods(), Standing.CRITICAL, 1, Watch.QUIET, today.share(), "1-fe423d12"));
        assertThat(new Monitor(Catalogue.DEFAULTS).needsReminder(stored, LocalDate.parse("2025-09-01")))
                .isTrue();
    }

    @Test
    void aTallyOutgrowsALong() {
        Share share = new Share("C", Level.CURRENT, Standing.NONE, Long.MAX_VALUE);
        var tallies = new TotalsCodec.Tallies(Map.of(3, Tally.EMPTY.plus(share).plus(share)), "v");
        assertThat(TotalsCodec.tallies(TotalsCodec.encode(tallies))).isEqualTo(tallies);
        assertThat(tallies.byPartition().get(3).total().thousands()).isEqualTo(0x1p64 / 1000);
    }

    @Test
    void stateFromANewerReleaseIsRefused() {
        byte[] newer = FilingCodec.encode(filing);
        newer[0]++;
        assertThatThrownBy(() -> FilingCodec.filing(newer)).hasMessageContaining("format " + (StateOutput.FORMAT + 1));
    }
}
