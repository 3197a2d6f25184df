/** Flags that several commands share. */
@NullMarked
package org.solvencywatch.cli.option;

import org.jspecify.annotations.NullMarked;
