/** The OpenID Connect protocol: discovery, the code flow, bearer tokens, and roles from claims. */
@NullMarked
package org.solvencywatch.web.oidc;

import org.jspecify.annotations.NullMarked;
