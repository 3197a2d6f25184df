/** What people read in place of codes, in both languages. */
@NullMarked
package org.solvencywatch.report.names;

import org.jspecify.annotations.NullMarked;
