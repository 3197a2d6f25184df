/** Kafka clients outside the topology: creating topics, publishing filings, consuming committed events. */
@NullMarked
package org.solvencywatch.wire.kafka;

import org.jspecify.annotations.NullMarked;
