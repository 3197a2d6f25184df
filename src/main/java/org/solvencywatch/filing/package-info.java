/** What a company files, and the checks that a filing passes on its way in. */
@NullMarked
package org.solvencywatch.filing;

import org.jspecify.annotations.NullMarked;
