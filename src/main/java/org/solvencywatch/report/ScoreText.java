package org.solvencywatch.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import org.solvencywatch.analysis.models.Score;
import org.solvencywatch.analysis.models.Zone;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;

/** One model's score from given factors. */
public final class ScoreText {
    private static final MathContext DIGITS = new MathContext(12);

    private ScoreText() {}

    /** The first line is the score alone, as a program would read it in any language. */
    public static String of(Score score, Language language) {
        Zone zone = requireNonNull(score.zone());
        Page page = new Page(language);
        page.line(Text.plain(BigDecimal.valueOf(requireNonNull(score.score()))
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString()));
        page.line(Text.of("{}: risk {}, {}", "{}: ризик {}, {}", score.model().name(), zone.risk(), zone(score, zone)));
        page.line(Text.plain("  {}", score.model().formula()));
        TextTable factors = page.table("<><");
        score.model()
                .factors()
                .forEach(factor -> factors.row(
                        factor.id(), Numbers.of(requireNonNull(score.factors().get(factor.id()))), factor.name()));
        page.add(factors);
        return page.toString();
    }

    public static Text zone(Score score, Zone zone) {
        return score.probability() == null
                ? zone.words()
                : Text.plain("{} ({})", zone.words(), Numbers.percent(score.probability()));
    }
}
