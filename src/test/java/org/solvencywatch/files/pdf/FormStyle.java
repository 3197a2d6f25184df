package org.solvencywatch.files.pdf;

import java.util.Random;

/**
 * How a made-up PDF lays out its forms. Real programs differ in each of these.
 *
 * @param align 0 for amounts flush left, 0.5 for centred, 1 for flush right
 * @param drop how many lines below its code the amounts of a tall row stand
 * @param rotation of the whole page, in degrees
 */
record FormStyle(
        Borders borders,
        Typeface typeface,
        float size,
        float align,
        int drop,
        int rotation,
        int rowsPerPage,
        boolean currentFirst,
        boolean notes,
        boolean repeatsHeadings,
        boolean bracketsAtEdges,
        String blank,
        String groupMark) {
    enum Borders {
        STROKED,
        FILLED,
        NONE
    }

    enum Typeface {
        EMBEDDED,
        /** Each text is drawn twice, to look bold. */
        OVERPRINTED,
        /** A font that is not embedded, with windows-1251 text under a Western encoding. */
        LEGACY
    }

    static final FormStyle PLAIN =
            new FormStyle(Borders.STROKED, Typeface.EMBEDDED, 8, 1, 0, 0, 40, false, false, false, false, "-", " ");

    static FormStyle random(Random random) {
        Borders borders = one(random, Borders.values());
        return new FormStyle(
                borders,
                one(random, Typeface.values()),
                one(random, 6f, 7f, 8f),
                borders == Borders.NONE ? one(random, 0.5f, 1f) : one(random, 0f, 0.5f, 1f),
                borders == Borders.NONE ? 0 : one(random, 0, 1, -1),
                one(random, 0, 0, 90, 180, 270),
                5 + random.nextInt(25),
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextBoolean(),
                one(random, "", "-", "0", "--"),
                one(random, " ", ",", ""));
    }

    @SafeVarargs
    private static <T> T one(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
