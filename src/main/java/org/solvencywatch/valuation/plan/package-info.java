/** Plan files: the instruments that they can name, and how one is read and run. */
@NullMarked
package org.solvencywatch.valuation.plan;

import org.jspecify.annotations.NullMarked;
