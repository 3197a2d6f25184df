/** The Kafka Streams topology, its stores and its metrics. */
@NullMarked
package org.solvencywatch.stream;

import org.jspecify.annotations.NullMarked;
