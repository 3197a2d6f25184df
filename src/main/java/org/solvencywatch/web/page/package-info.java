/** The console's HTML routes, and the models of its templates, which are in {@code src/main/jte/web}. */
@NullMarked
package org.solvencywatch.web.page;

import org.jspecify.annotations.NullMarked;
