/** Delivers alerts and warnings to people and to other systems. */
@NullMarked
package org.solvencywatch.notify;

import org.jspecify.annotations.NullMarked;
