/** Sums events up for people, in words that no one mail or chat service shapes. */
@NullMarked
package org.solvencywatch.notify.digest;

import org.jspecify.annotations.NullMarked;
