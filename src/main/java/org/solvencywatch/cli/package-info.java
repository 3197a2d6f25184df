/** Commands, settings and wiring. */
@NullMarked
package org.solvencywatch.cli;

import org.jspecify.annotations.NullMarked;
