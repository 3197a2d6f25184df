/** Values a company from a case file, by each method that the inputs allow, and shows the steps. */
@NullMarked
package org.solvencywatch.valuation;

import org.jspecify.annotations.NullMarked;
