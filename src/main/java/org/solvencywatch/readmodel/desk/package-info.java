/** Portfolios and cases as the actions topic leaves them, and how they join with the companies on file. */
@NullMarked
package org.solvencywatch.readmodel.desk;

import org.jspecify.annotations.NullMarked;
