/** The pages of portfolios and cases, and the forms that change them. */
@NullMarked
package org.solvencywatch.web.page.desk;

import org.jspecify.annotations.NullMarked;
