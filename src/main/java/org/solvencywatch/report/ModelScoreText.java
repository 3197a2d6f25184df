package org.solvencywatch.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.models.ModelZone;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** Formats one model's score for the {@code score} command. */
public final class ModelScoreText {
    private static final MathContext DIGITS = new MathContext(12);

    private ModelScoreText() {}

    /** The first line is the score alone, as a program would read it in any language. */
    public static String of(ModelScore score, Language language) {
        ModelZone zone = requireNonNull(score.zone());
        TextDocument page = new TextDocument(language);
        page.line(Text.plain(BigDecimal.valueOf(requireNonNull(score.score()))
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString()));
        page.line(Text.of(
                "{}. {} risk: {}",
                "{}. {} ризик: {}",
                score.model().name(),
                CodeNames.of(zone.risk()),
                zone(score, zone)));
        page.line(Text.plain("  {}", score.model().formulaText()));
        TextTable factors = page.table("<><");
        score.model()
                .factors()
                .forEach(factor -> factors.row(
                        factor.id(),
                        NumberText.of(requireNonNull(score.factors().get(factor.id()))),
                        factor.name()));
        page.add(factors);
        return page.toString();
    }

    public static Text zone(ModelScore score, ModelZone zone) {
        return score.probability() == null
                ? zone.text()
                : Text.plain("{} ({})", zone.text(), NumberText.percent(score.probability()));
    }
}
