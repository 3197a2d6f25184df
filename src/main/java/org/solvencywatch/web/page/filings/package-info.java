/** The pages that upload, check and withdraw reports. */
@NullMarked
package org.solvencywatch.web.page.filings;

import org.jspecify.annotations.NullMarked;
