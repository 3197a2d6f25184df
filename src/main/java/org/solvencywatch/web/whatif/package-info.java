/** Plans and portfolio shocks as the console and the API take them. */
@NullMarked
package org.solvencywatch.web.whatif;

import org.jspecify.annotations.NullMarked;
