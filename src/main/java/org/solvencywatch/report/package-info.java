/** Output for people: text reports, CSV, XLSX and JSON sheets, and the terminal that they are printed on. */
@NullMarked
package org.solvencywatch.report;

import org.jspecify.annotations.NullMarked;
