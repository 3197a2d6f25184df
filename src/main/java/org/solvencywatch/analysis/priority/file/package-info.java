/** Reads, checks and writes priority model files, and holds the built-in one. */
@NullMarked
package org.solvencywatch.analysis.priority.file;

import org.jspecify.annotations.NullMarked;
