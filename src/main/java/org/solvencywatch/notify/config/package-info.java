/** Reads and checks the notifications file. */
@NullMarked
package org.solvencywatch.notify.config;

import org.jspecify.annotations.NullMarked;
