/** Uploads that are held back from Kafka: their storage, their preview and their corrections. */
@NullMarked
package org.solvencywatch.web.upload;

import org.jspecify.annotations.NullMarked;
