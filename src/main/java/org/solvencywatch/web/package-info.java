/** The HTTP server: it serves metrics and health, and mounts the API and the pages. */
@NullMarked
package org.solvencywatch.web;

import org.jspecify.annotations.NullMarked;
