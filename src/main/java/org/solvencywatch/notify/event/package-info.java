/** An alert or a warning as the notifier reads it, and the filter that a subscription applies to it. */
@NullMarked
package org.solvencywatch.notify.event;

import org.jspecify.annotations.NullMarked;
