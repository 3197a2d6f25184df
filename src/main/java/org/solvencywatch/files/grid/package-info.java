/** CSV files and the sheets of workbooks as rows of text cells. It knows nothing of what the cells mean. */
@NullMarked
package org.solvencywatch.files.grid;

import org.jspecify.annotations.NullMarked;
