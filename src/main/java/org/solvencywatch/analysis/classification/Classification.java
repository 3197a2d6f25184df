package org.solvencywatch.analysis.classification;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/** A way of sorting companies into classes: its method for the catalogue, and a function of accounts and scores. */
public record Classification(
        String id,
        Text name,
        String method,
        List<ClassLabel> labels,
        List<Rule> rules,
        BiFunction<PeriodAccounts, Map<String, ModelScore>, AssignedClass> grading) {
    public AssignedClass of(PeriodAccounts accounts, Map<String, ModelScore> scores) {
        return accounts.balance() == null
                ? AssignedClass.none(MissingReason.NO_BALANCE)
                : grading.apply(accounts, scores);
    }
}
