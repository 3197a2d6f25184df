/** The classes that a company is sorted into: of liquidity, stability, security and credit. */
@NullMarked
package org.solvencywatch.analysis.classes;

import org.jspecify.annotations.NullMarked;
