package org.solvencywatch.state;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.PeriodIndex;
import org.solvencywatch.monitor.Share;
import org.solvencywatch.monitor.Watch;

/** The state encoding of what is kept for a company beside its periods. */
public final class CompanyCodec {
    private CompanyCodec() {}

    public static byte[] encode(Company company) {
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

    public static Company decode(byte[] encoded) {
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
}
