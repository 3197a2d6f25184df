/** The inbox: each company's net change over a span of time, and which of those are news. */
@NullMarked
package org.solvencywatch.readmodel.inbox;

import org.jspecify.annotations.NullMarked;
