/** The console, the JSON API, metrics and health. Its public types are public for the templates. */
@NullMarked
package org.solvencywatch.web;

import org.jspecify.annotations.NullMarked;
