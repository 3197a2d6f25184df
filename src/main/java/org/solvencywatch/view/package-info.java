/** The read model: a SQLite file that is fed from the committed output topics, and can be rebuilt from them. */
@NullMarked
package org.solvencywatch.view;

import org.jspecify.annotations.NullMarked;
