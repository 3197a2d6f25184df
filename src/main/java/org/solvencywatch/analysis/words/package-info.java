/** Words and numbers for people, in English and Ukrainian. */
@NullMarked
package org.solvencywatch.analysis.words;

import org.jspecify.annotations.NullMarked;
