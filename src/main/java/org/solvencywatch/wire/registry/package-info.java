/** The client of the schema registry. */
@NullMarked
package org.solvencywatch.wire.registry;

import org.jspecify.annotations.NullMarked;
