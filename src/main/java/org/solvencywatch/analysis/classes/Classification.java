package org.solvencywatch.analysis.classes;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Gap;
import org.solvencywatch.analysis.models.Score;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.words.Text;

/**
 * A way of sorting companies into classes.
 *
 * @param method how, in the words of the reference page
 * @param grading takes the scores of the period's models by id
 */
public record Classification(
        String id,
        Text name,
        String method,
        List<Label> labels,
        List<Rule> rules,
        BiFunction<Accounts, Map<String, Score>, Grade> grading) {
    public Grade of(Accounts accounts, Map<String, Score> scores) {
        return accounts.balance() == null ? Grade.none(Gap.NO_BALANCE) : grading.apply(accounts, scores);
    }
}
