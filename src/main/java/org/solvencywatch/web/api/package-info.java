/** The JSON API. A new route goes in {@code ApiRoutes}, and in {@code openapi.yaml}. */
@NullMarked
package org.solvencywatch.web.api;

import org.jspecify.annotations.NullMarked;
