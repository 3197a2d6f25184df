/** The public topics with their schemas. The sub-packages encode their events, and talk to Kafka and the registry. */
@NullMarked
package org.solvencywatch.wire;

import org.jspecify.annotations.NullMarked;
