package org.solvencywatch.state;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.PeriodIndex;
import org.solvencywatch.monitor.SectorShare;
import org.solvencywatch.monitor.WarningState;

/** Encodes and decodes a {@link CompanyState} for the state store. */
public final class CompanyStateCodec {
    private CompanyStateCodec() {}

    public static byte[] encode(CompanyState company) {
        int[] index = company.periods().packed();
        StateEncoder out = new StateEncoder().writeString(company.id().value()).writeLong(index.length);
        for (int i = 0; i < index.length; i++) {
            out.writeLong(index[i] - (i == 0 ? 0L : index[i - 1]));
        }
        out.writeString(company.standing().name())
                .writeLong(company.alertCount())
                .writeOptional(
                        company.share(),
                        (to, share) -> to.writeString(share.section())
                                .writeString(share.level().name())
                                .writeString(share.standing().name())
                                .writeLong(share.liabilities())
                                .writeBoolean(share.suspectUnit()))
                .writeString(company.rulesVersion());
        WarningState warnings = company.warningState();
        out.writeLong(warnings.signals().size());
        warnings.signals().forEach(out::writeString);
        return out.writeOptional(warnings.overduePeriod(), (to, period) -> to.writeLong(period.ordinal()))
                .writeLong(warnings.warningCount())
                .toBytes();
    }

    public static CompanyState decode(byte[] encoded) {
        StateDecoder in = new StateDecoder(encoded);
        CompanyId id = new CompanyId(in.readString());
        int[] index = new int[in.readInt()];
        for (int i = 0; i < index.length; i++) {
            index[i] = in.readInt() + (i == 0 ? 0 : index[i - 1]);
        }
        PeriodIndex periods = PeriodIndex.unpack(index);
        Standing standing = Standing.valueOf(in.readString());
        long alerts = in.readLong();
        SectorShare share = in.readOptional(CompanyStateCodec::readShare);
        String rulesVersion = in.readString();
        if (in.format() == 1) {
            periods = periods.withEveryReportAStatement();
        }
        WarningState warnings = in.format() == 1 ? WarningState.EMPTY : readWarningState(in);
        return new CompanyState(id, periods, standing, alerts, warnings, share, rulesVersion);
    }

    private static SectorShare readShare(StateDecoder in) {
        return new SectorShare(
                in.readString(),
                Level.valueOf(in.readString()),
                Standing.valueOf(in.readString()),
                in.readLong(),
                in.format() >= 5 && in.readBoolean());
    }

    private static WarningState readWarningState(StateDecoder in) {
        List<String> signals = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            signals.add(in.readString());
        }
        return new WarningState(signals, in.readOptional(from -> Period.ofOrdinal(from.readInt())), in.readLong());
    }
}
