package org.solvencywatch.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/**
 * A change of a company's standing.
 *
 * @param sequence counts the company's alerts from 1
 * @param position the new standing and its figures; null where no period with a known level is left
 * @param priority of the same period
 * @param filedFor the period of the filing that brought the change
 */
public record Alert(
        CompanyId company,
        long sequence,
        @Nullable String name,
        @Nullable Kved kved,
        Standing previous,
        @Nullable Position position,
        @Nullable Priority priority,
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

    /** What moved it. */
    public enum Cause {
        NEW_PERIOD,
        LATE_FILING,
        CORRECTION,
        WITHDRAWAL,
        RULES_CHANGED
    }

    /** Made from the alert's place in the company's story alone, so that a replay makes the same id. */
    public String id() {
        String story = company + "/" + sequence + "/" + period() + "/" + previous + "/" + standing();
        return UUID.nameUUIDFromBytes(story.getBytes(UTF_8)).toString();
    }

    public Standing standing() {
        return Position.standingOf(position);
    }

    public @Nullable Period period() {
        return position == null ? null : position.latest().period();
    }

    public Indicators indicators() {
        return Indicators.of(position == null ? null : position.latest());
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
