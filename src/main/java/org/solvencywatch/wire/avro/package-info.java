/** Events to and from Avro in the Confluent wire format, and their plain JSON form. */
@NullMarked
package org.solvencywatch.wire.avro;

import org.jspecify.annotations.NullMarked;
