/** The pages of a plan and of a shock on a portfolio, with their routes. */
@NullMarked
package org.solvencywatch.web.page.whatif;

import org.jspecify.annotations.NullMarked;
