/** A real Kafka broker and a small schema registry inside the process, on loopback, for use with no cluster. */
@NullMarked
package org.solvencywatch.embedded;

import org.jspecify.annotations.NullMarked;
