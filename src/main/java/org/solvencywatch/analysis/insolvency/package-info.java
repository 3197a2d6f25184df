/** A period's insolvency level under Order 14 of the Ministry of Economy, its outlook, and the standing. */
@NullMarked
package org.solvencywatch.analysis.insolvency;

import org.jspecify.annotations.NullMarked;
