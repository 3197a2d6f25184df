package org.solvencywatch.analysis.classes;

import java.util.List;
import java.util.Set;

/** Every classification. */
public final class Classes {
    public static final List<Classification> ALL = List.of(
            FundingClasses.balanceLiquidity(),
            FundingClasses.stabilityType(),
            FundingClasses.securityByStock(),
            SecurityClasses.byAltman(),
            SecurityClasses.byRModel(),
            SecurityClasses.byUniversal(),
            SecurityClasses.byPoints(),
            SecurityClasses.index(),
            BorrowerClass.classification(),
            IndustryClass.classification());

    /** The rest have no score, or a model's. */
    public static final Set<String> WITH_OWN_SCORE = Set.of("security_points", "security_index", "borrower");

    private Classes() {}
}
