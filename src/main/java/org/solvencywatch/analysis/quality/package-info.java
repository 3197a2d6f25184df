/** Checks of the figures as filed. Their faults are listed on an assessment and never stop it. */
@NullMarked
package org.solvencywatch.analysis.quality;

import org.jspecify.annotations.NullMarked;
