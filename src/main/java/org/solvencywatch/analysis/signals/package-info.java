/** The early-warning signals, and the deadlines that reports are held to. */
@NullMarked
package org.solvencywatch.analysis.signals;

import org.jspecify.annotations.NullMarked;
