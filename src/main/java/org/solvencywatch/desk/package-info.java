/** The risk team's portfolios and cases, and the actions that change them. */
@NullMarked
package org.solvencywatch.desk;

import org.jspecify.annotations.NullMarked;
