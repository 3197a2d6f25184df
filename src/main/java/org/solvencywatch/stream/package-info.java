/** The Kafka Streams application: its topology, serdes, configuration and life cycle. */
@NullMarked
package org.solvencywatch.stream;

import org.jspecify.annotations.NullMarked;
