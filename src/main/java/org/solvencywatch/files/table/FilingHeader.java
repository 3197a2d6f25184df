package org.solvencywatch.files.table;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Everything that a table gives for a filing besides its amounts. */
record FilingHeader(
        Key key, @Nullable String name, @Nullable String kved, AmountUnit unit) {
    /** Rows with the same key belong to the same filing. */
    record Key(
            String company,
            int year,
            int quarter,
            int revision,
            @Nullable Instant filedAt,
            boolean withdrawn) {
        /** A 64-bit hash, stored instead of the key to save memory when a million are counted. */
        long digest() {
            long digest = filedAt == null ? -1 : filedAt.toEpochMilli();
            for (int part : new int[] {year, quarter, revision, withdrawn ? 1 : 0}) {
                digest = mix(digest, part);
            }
            for (int at = 0; at < company.length(); at++) {
                digest = mix(digest, company.charAt(at));
            }
            return digest;
        }

        private static long mix(long digest, int part) {
            return Long.rotateLeft((digest ^ part) * 0x9E3779B97F4A7C15L, 29);
        }

        Text text() {
            return Text.of(
                    "{} for {}Q{}",
                    "підприємства {} за {}Q{}",
                    PlaceText.name(SafeText.oneLine(SafeText.cut(company, CompanyId.MAX_LENGTH))),
                    year,
                    quarter);
        }
    }
}
