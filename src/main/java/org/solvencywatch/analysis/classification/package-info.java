/** Classifications of a company: liquidity, stability, financial security and creditworthiness. */
@NullMarked
package org.solvencywatch.analysis.classification;

import org.jspecify.annotations.NullMarked;
