/** Vertical and horizontal analysis: what the statements are made of, and how that changed. */
@NullMarked
package org.solvencywatch.analysis.structure;

import org.jspecify.annotations.NullMarked;
