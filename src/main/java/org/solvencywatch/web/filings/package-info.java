/** How the console sends filings: the way to Kafka, the versions that a filing meets, and withdrawals. */
@NullMarked
package org.solvencywatch.web.filings;

import org.jspecify.annotations.NullMarked;
