/** The versioned encoding of stored state, which needs no registry, and histories kept in it without Kafka. */
@NullMarked
package org.solvencywatch.state;

import org.jspecify.annotations.NullMarked;
