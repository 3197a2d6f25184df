/** A made-up economy. Its names and codes are invented, and the same seed gives the same companies. */
@NullMarked
package org.solvencywatch.demo;

import org.jspecify.annotations.NullMarked;
