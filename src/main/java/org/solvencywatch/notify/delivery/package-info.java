/** Follows the topics for a subscription: gathers events, sends them, retries, and commits offsets. */
@NullMarked
package org.solvencywatch.notify.delivery;

import org.jspecify.annotations.NullMarked;
