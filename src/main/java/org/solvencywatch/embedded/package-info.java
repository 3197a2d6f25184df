/** A Kafka broker and a small schema registry that run inside the process, on loopback, for use with no cluster. */
@NullMarked
package org.solvencywatch.embedded;

import org.jspecify.annotations.NullMarked;
