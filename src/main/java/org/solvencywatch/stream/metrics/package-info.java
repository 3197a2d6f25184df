/** The stream's Prometheus metrics, its health, and the backlog as the broker reports it. */
@NullMarked
package org.solvencywatch.stream.metrics;

import org.jspecify.annotations.NullMarked;
