/** What pages and the API share of portfolios and cases: reading a request, and saving it. */
@NullMarked
package org.solvencywatch.web.desk;

import org.jspecify.annotations.NullMarked;
