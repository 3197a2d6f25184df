/** Topics, the Avro form of events, the Confluent wire format, and the registry client. */
@NullMarked
package org.solvencywatch.wire;

import org.jspecify.annotations.NullMarked;
