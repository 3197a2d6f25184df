/** Access control: who is calling, what their role allows, sessions, and the checks of a request's origin. */
@NullMarked
package org.solvencywatch.web.auth;

import org.jspecify.annotations.NullMarked;
