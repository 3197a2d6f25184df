package org.solvencywatch.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/**
 * A change of a company's standing.
 *
 * @param sequence counts the company's alerts from 1
 * @param standingBasis the new standing and its figures; null where no period with a known level is left
 * @param priority that of the latest period with a known level
 * @param suspectUnit whether that period's amounts may be in the wrong unit
 * @param filedFor the period of the filing that caused the change
 */
public record Alert(
        CompanyId company,
        long sequence,
        @Nullable String name,
        @Nullable Kved kved,
        Standing previous,
        @Nullable StandingBasis standingBasis,
        @Nullable Priority priority,
        boolean suspectUnit,
        Cause cause,
        Period filedFor,
        String rulesVersion) {

    /** Which way the standing moved. */
    public enum Kind {
        RAISED,
        ESCALATED,
        EASED,
        RESOLVED,
        RETRACTED
    }

    /** What caused the change. */
    public enum Cause {
        NEW_PERIOD,
        LATE_FILING,
        CORRECTION,
        WITHDRAWAL,
        RULES_CHANGED
    }

    /** Derived from the company, the sequence and the change alone, so that a replay gives the same id. */
    public String id() {
        String identity = company + "/" + sequence + "/" + period() + "/" + previous + "/" + standing();
        return UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString();
    }

    public Standing standing() {
        return StandingBasis.standingOf(standingBasis);
    }

    public @Nullable Period period() {
        return standingBasis == null ? null : standingBasis.latest().period();
    }

    public SolvencyIndicators indicators() {
        return SolvencyIndicators.of(standingBasis == null ? null : standingBasis.latest());
    }

    /** Null where the standing is none. */
    public @Nullable WayOut wayOut() {
        return WayOut.of(standingBasis);
    }

    public Kind kind() {
        if (previous == Standing.NONE) {
            return Kind.RAISED;
        }
        return switch (standing()) {
            case SUPERCRITICAL -> Kind.ESCALATED;
            case CRITICAL -> Kind.EASED;
            case NONE -> cause == Cause.NEW_PERIOD ? Kind.RESOLVED : Kind.RETRACTED;
        };
    }

    public Text message() {
        return AlertMessage.of(this);
    }
}
