/** The geometry of the console's SVG charts. */
@NullMarked
package org.solvencywatch.web.chart;

import org.jspecify.annotations.NullMarked;
