package org.solvencywatch.stream;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.PeriodIndex;
import org.solvencywatch.monitor.Share;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.monitor.Watch;
import org.solvencywatch.state.StateInput;
import org.solvencywatch.state.StateOutput;

/** The state encoding of what is worked out from filings: a company's summary and a sector's tallies. */
final class SummaryCodec {
    private SummaryCodec() {}

    static byte[] encode(Company company) {
        int[] index = company.periods().packed();
        StateOutput out = new StateOutput().text(company.id().value()).number(index.length);
        for (int i = 0; i < index.length; i++) {
            out.number(index[i] - (i == 0 ? 0L : index[i - 1]));
        }
        out.text(company.standing().name())
                .number(company.alerts())
                .optional(
                        company.share(),
                        (to, share) -> to.text(share.section())
                                .text(share.level().name())
                                .text(share.standing().name())
                                .number(share.liabilities()))
                .text(company.rulesVersion());
        Watch watch = company.watch();
        out.number(watch.signals().size());
        watch.signals().forEach(out::text);
        return out.optional(watch.overdue(), (to, period) -> to.number(period.ordinal()))
                .number(watch.warnings())
                .toBytes();
    }

    static Company company(byte[] encoded) {
        StateInput in = new StateInput(encoded);
        CompanyId id = new CompanyId(in.text());
        int[] index = new int[in.whole()];
        for (int i = 0; i < index.length; i++) {
            index[i] = in.whole() + (i == 0 ? 0 : index[i - 1]);
        }
        PeriodIndex periods = PeriodIndex.unpack(index);
        Standing standing = Standing.valueOf(in.text());
        long alerts = in.number();
        Share share = in.optional(from ->
                new Share(from.text(), Level.valueOf(from.text()), Standing.valueOf(from.text()), from.number()));
        String rulesVersion = in.text();
        return in.format() == 1
                ? new Company(
                        id, periods.withEveryReportAStatement(), standing, alerts, Watch.QUIET, share, rulesVersion)
                : new Company(id, periods, standing, alerts, watch(in), share, rulesVersion);
    }

    private static Watch watch(StateInput in) {
        List<String> signals = new ArrayList<>();
        for (int left = in.whole(); left > 0; left--) {
            signals.add(in.text());
        }
        return new Watch(signals, in.optional(from -> Period.ofOrdinal(from.whole())), in.number());
    }

    /** One section's tallies, by the partition of companies that each covers. */
    static byte[] encode(Map<Integer, Tally> tallies) {
        StateOutput out = new StateOutput().number(tallies.size());
        new TreeMap<>(tallies).forEach((partition, tally) -> {
            out.number(partition);
            writeCounts(out, tally.byLevel());
            writeCounts(out, tally.byStanding());
        });
        return out.toBytes();
    }

    static Map<Integer, Tally> tallies(byte @Nullable [] encoded) {
        Map<Integer, Tally> tallies = new HashMap<>();
        if (encoded != null) {
            StateInput in = new StateInput(encoded);
            for (int left = in.whole(); left > 0; left--) {
                tallies.put(in.whole(), new Tally(readCounts(in, Level.class), readCounts(in, Standing.class)));
            }
        }
        return tallies;
    }

    private static void writeCounts(StateOutput out, Map<? extends Enum<?>, Tally.Count> counts) {
        out.number(counts.size());
        counts.forEach((key, count) -> out.text(key.name())
                .number(count.companies())
                .blob(count.liabilities().toByteArray()));
    }

    private static <K extends Enum<K>> Map<K, Tally.Count> readCounts(StateInput in, Class<K> type) {
        Map<K, Tally.Count> counts = new EnumMap<>(type);
        for (int left = in.whole(); left > 0; left--) {
            counts.put(Enum.valueOf(type, in.text()), new Tally.Count(in.number(), new BigInteger(in.blob())));
        }
        return counts;
    }
}
