/** What all readers share: bytes, charset detection, size limits, errors, and the sink for their results. */
@NullMarked
package org.solvencywatch.files.io;

import org.jspecify.annotations.NullMarked;
