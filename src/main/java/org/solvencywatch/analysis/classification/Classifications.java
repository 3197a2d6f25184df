package org.solvencywatch.analysis.classification;

import java.util.List;
import java.util.Set;

/** Every classification. */
public final class Classifications {
    public static final List<Classification> ALL = List.of(
            FundingClasses.balanceLiquidity(),
            FundingClasses.stabilityType(),
            FundingClasses.securityByStock(),
            FinancialSecurityClasses.byAltman(),
            FinancialSecurityClasses.byRModel(),
            FinancialSecurityClasses.byUniversal(),
            FinancialSecurityClasses.byPoints(),
            FinancialSecurityClasses.index(),
            BorrowerScorecard.classification(),
            IndustryCreditClass.classification(),
            CentralBankClass.classification());

    /** The classifications with a score of their own; the rest have none, or use a model's. */
    public static final Set<String> WITH_OWN_SCORE = Set.of("security_points", "security_index", "borrower", "nbu_351");

    private Classifications() {}
}
