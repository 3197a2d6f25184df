/** The replaceable tables of the central bank's debtor class, and their file. */
@NullMarked
package org.solvencywatch.analysis.banktables;

import org.jspecify.annotations.NullMarked;
