/** The lists that pages, exports and the API share: their parameters, their columns and their words. */
@NullMarked
package org.solvencywatch.web.list;

import org.jspecify.annotations.NullMarked;
