/** The bankruptcy models. */
@NullMarked
package org.solvencywatch.analysis.models;

import org.jspecify.annotations.NullMarked;
