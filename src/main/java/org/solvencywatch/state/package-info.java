/** The versioned encoding of what is stored, which needs no registry. */
@NullMarked
package org.solvencywatch.state;

import org.jspecify.annotations.NullMarked;
