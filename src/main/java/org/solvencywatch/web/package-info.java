/** The HTTP routes. */
@NullMarked
package org.solvencywatch.web;

import org.jspecify.annotations.NullMarked;
