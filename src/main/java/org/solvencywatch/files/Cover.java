package org.solvencywatch.files;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;

/** All that a table says of a filing besides its amounts. */
record Cover(Key key, @Nullable String name, @Nullable String kved, Denomination unit) {
    /** Rows that have the same one belong to the same filing. */
    record Key(
            String company,
            int year,
            int quarter,
            int revision,
            @Nullable Instant filedAt,
            boolean withdrawn) {
        /** Stands for the key where a million of them are counted. */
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

        @Override
        public String toString() {
            return Excerpt.cut(company, CompanyId.MAX_LENGTH) + " for " + year + "Q" + quarter;
        }
    }
}
