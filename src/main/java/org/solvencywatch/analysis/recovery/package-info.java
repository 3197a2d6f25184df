/** What a forced sale of the assets would leave for creditors, from a balance and assumed haircuts. */
@NullMarked
package org.solvencywatch.analysis.recovery;

import org.jspecify.annotations.NullMarked;
