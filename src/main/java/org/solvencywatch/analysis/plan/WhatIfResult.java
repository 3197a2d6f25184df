package org.solvencywatch.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * A plan applied to one company, as it is shown.
 *
 * @param company null for a balance that the plan itself gives
 * @param period null for such a balance with no date
 * @param suspectUnit whether the filed amounts may not be in thousands
 */
public record WhatIfResult(
        @Nullable String name,
        @Nullable CompanyId company,
        @Nullable String companyName,
        @Nullable Period period,
        boolean suspectUnit,
        PlanOutcome outcome,
        PlanPosition before,
        PlanPosition after) {
    /** What the reader must know of the result as a whole. */
    public List<Text> notes() {
        List<Text> notes = new ArrayList<>();
        if (suspectUnit && period != null) {
            notes.add(SuspectUnitCheck.caution(List.of(period)));
        }
        if (outcome.sanationProfit() > 0) {
            notes.add(Text.of(
                    "The sanation profit is {}. It covers the uncovered loss first, and the rest goes to the reserve.",
                    "Санаційний прибуток становить {}. Він спершу покриває збиток, а решту зараховано до резервного капіталу.",
                    NumberText.thousands(outcome.sanationProfit())));
        }
        if (before.basis().latest().start() == null) {
            notes.add(
                    Text.of(
                            "No opening balance is known, so neither side can be critical.",
                            "Баланс на початок періоду невідомий, тому критичної неплатоспроможності не можна встановити ні до, ні після."));
        }
        notes.add(
                Text.of(
                        "The steps are taken as of the balance date. Earlier periods stay as filed, and so does the income statement, unless a shock or a division changes it. Tax is left out, and nothing is stored as a filing.",
                        "Заходи відображено на дату балансу. Попередні періоди не змінено, як і звіт про фінансові результати, крім шоку та поділу. Податки не враховано; нічого не збережено як звітність."));
        return notes;
    }
}
