package org.solvencywatch.files;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit of a table's amounts. */
public enum Denomination {
    HRYVNIAS(-3),
    THOUSANDS(0),
    MILLIONS(3);

    private static final String MONEY = "(?:грн|грив(?:нях|нах|ень|ен|ні|ня)|uah|hry?vni?[ay]s?|₴)(?!\\p{L})";
    private static final String THOUSAND = "(?:тис|тыс)(?:яч\\p{L}*)?|thousands?|ths|thsd|[’']000|000s";
    private static final String MILLION = "млн|мільйон\\p{L}*|миллион\\p{L}*|millions?|mln";
    private static final String SCALE = "(" + THOUSAND + "|" + MILLION + ")";

    /** Each takes its words out of the text before the next is tried. */
    private static final List<Pattern> SCALED = Stream.of(
                    "(?<!\\p{L})" + SCALE + "\\.? ?(?:of )?(?:ukrainian )?" + MONEY,
                    "(?<!\\p{L})(k)" + MONEY,
                    "(?<!\\p{L})" + MONEY + "[ ,.(]*" + SCALE + "(?!\\p{L})",
                    "(?:(?<!\\p{L})(?:[ув]|in) |(?:виміру|units?|[(,])\\W*)" + SCALE + "(?!\\p{L})")
            .map(Pattern::compile)
            .toList();

    private static final Pattern BARE = Pattern.compile("(?<!\\p{L})" + MONEY);

    /** A sum of money, the name of the currency, and the official balance's "except section IV, which is in hryvnias". */
    private static final Pattern BESIDE_THE_POINT = Pattern.compile(
            "(?<![0-9.,'’])(?![0-9.]*(?:19|20)[0-9]{2}[ ,.])[0-9][0-9.,]*(?<![.,]) ?(?:" + SCALE + "\\.? ?)?" + MONEY
                    + "|(?:валюта|currency)\\W*" + MONEY + "$|(?<!\\p{L})(?:окрім|крім|кроме|except).*");

    private final int shift;

    Denomination(int shift) {
        this.shift = shift;
    }

    /** The units that a title or a heading speaks of. */
    static Set<Denomination> mentionedIn(String words) {
        String text = BESIDE_THE_POINT.matcher(Cells.plain(words)).replaceAll(" ");
        Set<Denomination> found = EnumSet.noneOf(Denomination.class);
        for (Pattern scaled : SCALED) {
            scaled.matcher(text)
                    .results()
                    .forEach(mention -> found.add(mention.group(1).matches(MILLION) ? MILLIONS : THOUSANDS));
            text = scaled.matcher(text).replaceAll(" ");
        }
        if (BARE.matcher(text).find()) {
            found.add(HRYVNIAS);
        }
        return found;
    }

    /** Reads a cell or a flag that holds a unit and nothing else. */
    static Denomination named(String what, String cell) throws Unreadable {
        Set<Denomination> found = mentionedIn("in " + cell);
        if (found.size() != 1) {
            throw Unreadable.value(what, cell, "hryvnias, thousands or millions");
        }
        return found.iterator().next();
    }

    double toThousands(BigDecimal amount) {
        return (shift == 0 ? amount : amount.scaleByPowerOfTen(shift)).doubleValue();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
