/** What the API and the pages both use: request parsing, uploads, errors, URLs, display names and formats. */
@NullMarked
package org.solvencywatch.web.shared;

import org.jspecify.annotations.NullMarked;
