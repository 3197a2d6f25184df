package org.solvencywatch.analysis.banktables;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The tables of National Bank Regulation 351, with a model for every size and KVED section.
 *
 * @param canonical their file without comments or spare spaces, which goes into the version of the rules
 */
public record BankTables(String edition, List<DebtorModel> models, String canonical) {
    /** The key that names a file of tables in a rules file. Stored rules have the tables' own text under it. */
    public static final String RULE = "class.nbu_351.tables";

    public DebtorModel modelFor(boolean small, String section) {
        DebtorModel other = null;
        for (DebtorModel model : models) {
            if (model.small() == small && model.sections().contains(section)) {
                return model;
            }
            other = model.small() == small && model.sections().equals(DebtorModel.OTHER) ? model : other;
        }
        return requireNonNull(other);
    }
}
