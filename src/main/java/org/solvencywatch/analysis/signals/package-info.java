/** The early-warning signals, and the filing deadlines. Declare a new signal in one of the *Signals classes. */
@NullMarked
package org.solvencywatch.analysis.signals;

import org.jspecify.annotations.NullMarked;
