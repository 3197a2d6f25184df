package org.solvencywatch.files.cell;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.i18n.Text;

/** Finds the unit of amounts in a title, a heading, a cell or a flag. */
public final class UnitParser {
    private static final String MONEY = "(?:грн|грив(?:нях|нах|ень|ен|ні|ня)|uah|hry?vni?[ay]s?|₴)(?!\\p{L})";
    private static final String THOUSAND = "(?:тис|тыс)(?:яч\\p{L}*)?|thousands?|ths|thsd|[’']000|000s";
    private static final String MILLION = "млн|мільйон\\p{L}*|миллион\\p{L}*|millions?|mln";
    private static final String SCALE = "(" + THOUSAND + "|" + MILLION + ")";

    /** Patterns for thousands and millions. Each one's matches are removed from the text before the next is tried. */
    private static final List<Pattern> SCALED = Stream.of(
                    "(?<!\\p{L})" + SCALE + "\\.? ?(?:of )?(?:ukrainian )?" + MONEY,
                    "(?<!\\p{L})(k)" + MONEY,
                    "(?<!\\p{L})uah[ ,]*(k|mn?)(?![\\p{L}.])",
                    "(?<!\\p{L})" + MONEY + "[ ,.(]*" + SCALE + "(?!\\p{L})",
                    "(?:(?<!\\p{L})(?:[ув]|in) |(?:виміру|units?|[(,])\\W*)" + SCALE + "(?!\\p{L})")
            .map(Pattern::compile)
            .toList();

    private static final Pattern BARE = Pattern.compile("(?<!\\p{L})" + MONEY);

    /** Mentions of money that give no unit: a sum, the currency's name, and the form's "except section IV" note. */
    private static final Pattern NOT_A_UNIT = Pattern.compile(
            "(?<![0-9.,'’])(?![0-9.]*(?:19|20)[0-9]{2}[ ,.])[0-9][0-9.,]*(?<![.,]) ?(?:" + SCALE + "\\.? ?)?" + MONEY
                    + "|(?:валюта|currency)\\W*" + MONEY + "$|(?<!\\p{L})(?:окрім|крім|кроме|except).*");

    /** Billions and foreign money, which must not pass for hryvnias or for thousands of them. */
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?<![\\p{L}0-9]|[0-9] )(?:(?:млрд|мільярд\\p{L}*|billions?|bl?n)\\.? ?(?:of )?" + MONEY
                    + "|uah[ ,]*(?:billions?|bl?n)(?!\\p{L})|" + SCALE
                    + "\\.? ?(?:of )?(?:(?:us )?dollars|дол(?:ар\\p{L}*)?|євро|usd|eur(?:os?)?)(?!\\p{L}))");

    private UnitParser() {}

    /** The units that a title or a heading speaks of. */
    public static Set<AmountUnit> mentionedIn(String words) {
        String text = NOT_A_UNIT.matcher(CellParser.plain(words)).replaceAll(" ");
        Set<AmountUnit> found = EnumSet.noneOf(AmountUnit.class);
        for (Pattern scaled : SCALED) {
            scaled.matcher(text)
                    .results()
                    .forEach(mention -> found.add(
                            mention.group(1).matches(MILLION + "|mn?") ? AmountUnit.MILLIONS : AmountUnit.THOUSANDS));
            text = scaled.matcher(text).replaceAll(" ");
        }
        if (BARE.matcher(text).find()) {
            found.add(AmountUnit.HRYVNIAS);
        }
        return found;
    }

    /** As {@link #mentionedIn}, and refuses a unit that no filing is in. */
    public static Set<AmountUnit> ofFiling(String words) throws UnreadableException {
        Matcher other = OTHER_UNIT.matcher(CellParser.plain(words));
        if (other.find()) {
            throw notAUnit(Text.of("the unit", "одиниця виміру"), other.group());
        }
        return mentionedIn(words);
    }

    /** Reads a cell or a flag that holds a unit and nothing else. */
    public static AmountUnit named(Text what, String cell) throws UnreadableException {
        Set<AmountUnit> found = mentionedIn("in " + cell);
        if (found.size() != 1 || OTHER_UNIT.matcher(CellParser.plain(cell)).find()) {
            throw notAUnit(what, cell);
        }
        return found.iterator().next();
    }

    private static UnreadableException notAUnit(Text what, String words) {
        return UnreadableException.value(
                what, words, "hryvnias, thousands or millions", "«грн», «тис. грн» або «млн грн»");
    }
}
