/** Consumes the output topics, and writes the read model's rows. */
@NullMarked
package org.solvencywatch.readmodel.projection;

import org.jspecify.annotations.NullMarked;
