/** The main class: it parses the command line, runs a subcommand, and turns failures into exit codes. */
@NullMarked
package org.solvencywatch.cli;

import org.jspecify.annotations.NullMarked;
