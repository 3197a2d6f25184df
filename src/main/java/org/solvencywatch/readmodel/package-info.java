/** The read model: a SQLite copy of the committed output topics, which can always be rebuilt from them. */
@NullMarked
package org.solvencywatch.readmodel;

import org.jspecify.annotations.NullMarked;
