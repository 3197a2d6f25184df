/** HTTPS from a certificate and a key in PEM files. */
@NullMarked
package org.solvencywatch.web.tls;

import org.jspecify.annotations.NullMarked;
