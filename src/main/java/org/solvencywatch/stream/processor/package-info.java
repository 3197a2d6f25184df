/** The topology's processors, the records that they exchange, and their state store and timers. */
@NullMarked
package org.solvencywatch.stream.processor;

import org.jspecify.annotations.NullMarked;
