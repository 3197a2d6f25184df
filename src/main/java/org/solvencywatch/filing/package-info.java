/** A filing and its parts (period, company id, form lines, facts), and the validation of incoming filings. */
@NullMarked
package org.solvencywatch.filing;

import org.jspecify.annotations.NullMarked;
