/** Results as text for people. */
@NullMarked
package org.solvencywatch.report;

import org.jspecify.annotations.NullMarked;
