/** Text and numbers in English and Ukrainian. */
@NullMarked
package org.solvencywatch.analysis.i18n;

import org.jspecify.annotations.NullMarked;
