package org.solvencywatch.web.shared;

import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Text;

/**
 * A filing of an upload that has passed validation.
 *
 * @param unit the one that its file was read in; the amounts are in thousands by now
 */
public record ValidFiling(Text place, RawFiling raw, Filing checked, AmountUnit unit) {}
