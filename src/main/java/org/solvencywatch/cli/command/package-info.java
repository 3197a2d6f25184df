/** One picocli class for each subcommand. List a new one in {@code Main}. */
@NullMarked
package org.solvencywatch.cli.command;

import org.jspecify.annotations.NullMarked;
