/** The entry points for reading files. A new format gets a sub-package, and a branch in the dispatcher. */
@NullMarked
package org.solvencywatch.files;

import org.jspecify.annotations.NullMarked;
