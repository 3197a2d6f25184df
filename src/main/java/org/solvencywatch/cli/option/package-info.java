/** Flags that several commands share, and the variables and settings file that can also give them. */
@NullMarked
package org.solvencywatch.cli.option;

import org.jspecify.annotations.NullMarked;
