/** Paragraphs and tables for a terminal. */
@NullMarked
package org.solvencywatch.layout;

import org.jspecify.annotations.NullMarked;
