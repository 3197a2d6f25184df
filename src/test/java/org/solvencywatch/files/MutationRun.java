package org.solvencywatch.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.solvencywatch.testing.CollectingSink;

/** Reads many seeded mutations of a file. Each must end in filings, or in words that name it in both languages. */
public final class MutationRun {
    /** Makes one damaged file. */
    public interface Mutator {
        byte[] next(Random random) throws IOException;
    }

    private static final byte[] EDGES = {0, 1, 2, '0', '9', '-', 0x7f, -128, -2, -1};

    private MutationRun() {}

    /** Returns the share that was refused, by which a test shows that its damage reached the reader. */
    public static double refusedShare(Path folder, int rounds, long seed, Mutator mutator) throws IOException {
        Random random = new Random(seed);
        int all = Integer.getInteger("mutations", rounds);
        int refused = 0;
        for (int round = 0; round < all; round++) {
            CollectingSink found = CollectingSink.in(folder, mutator.next(random));
            assertThat(found.filings().size()
                            + found.refusals().size()
                            + found.remarks().size())
                    .as("what was said in round %d", round)
                    .isPositive();
            assertThat(found.refusals())
                    .allMatch(
                            error -> error.startsWith(folder.resolve("input").toString()) && !error.endsWith(": null"));
            refused += Math.min(1, found.refusals().size());
        }
        return (double) refused / all;
    }

    /** Changes bytes in place, since a shift would break a binary file at its first offset. */
    public static byte[] overwritten(byte[] original, Random random) {
        byte[] bytes = original.clone();
        for (int hits = random.nextInt(5); hits >= 0; hits--) {
            int at = random.nextInt(bytes.length - 4);
            switch (random.nextInt(3)) {
                case 0 -> bytes[at] = (byte) random.nextInt();
                case 1 -> bytes[at] = EDGES[random.nextInt(EDGES.length)];
                default -> System.arraycopy(original, random.nextInt(bytes.length - 4), bytes, at, 4);
            }
        }
        return random.nextInt(15) == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes;
    }
}
