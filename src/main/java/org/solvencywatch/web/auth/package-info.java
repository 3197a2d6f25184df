/** Access control: the shared token, sign-in, and the checks of a request's origin. */
@NullMarked
package org.solvencywatch.web.auth;

import org.jspecify.annotations.NullMarked;
