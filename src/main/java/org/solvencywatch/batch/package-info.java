/** The work of the commands that run beside the service or without it: assess, ingest, replay and tail. */
@NullMarked
package org.solvencywatch.batch;

import org.jspecify.annotations.NullMarked;
