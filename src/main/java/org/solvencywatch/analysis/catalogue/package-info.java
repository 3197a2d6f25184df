/** The ratios, models, classes and signals taken together. */
@NullMarked
package org.solvencywatch.analysis.catalogue;

import org.jspecify.annotations.NullMarked;
