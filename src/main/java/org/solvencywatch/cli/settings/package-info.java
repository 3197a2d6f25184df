/** Settings from variables and the settings file, their checks, and what a command is given to run with. */
@NullMarked
package org.solvencywatch.cli.settings;

import org.jspecify.annotations.NullMarked;
