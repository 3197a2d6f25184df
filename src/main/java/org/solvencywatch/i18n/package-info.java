/** Text and numbers in English and Ukrainian. */
@NullMarked
package org.solvencywatch.i18n;

import org.jspecify.annotations.NullMarked;
