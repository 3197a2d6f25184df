/** What the official forms' tags mean, in whatever format they come: XML, JSON or a table. */
@NullMarked
package org.solvencywatch.files.tag;

import org.jspecify.annotations.NullMarked;
