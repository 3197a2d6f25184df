/** Containers that hold other files: zip, gzip and CMS signatures. */
@NullMarked
package org.solvencywatch.files.archive;

import org.jspecify.annotations.NullMarked;
