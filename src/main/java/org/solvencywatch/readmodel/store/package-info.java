/** The SQLite file, and the row formats that the projection writes and the queries read. */
@NullMarked
package org.solvencywatch.readmodel.store;

import org.jspecify.annotations.NullMarked;
