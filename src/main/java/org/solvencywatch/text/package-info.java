/** Documents of paragraphs and tables, and their layout for a terminal. */
@NullMarked
package org.solvencywatch.text;

import org.jspecify.annotations.NullMarked;
