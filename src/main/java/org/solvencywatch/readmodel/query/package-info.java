/** The queries that the API and the pages run on the read model. */
@NullMarked
package org.solvencywatch.readmodel.query;

import org.jspecify.annotations.NullMarked;
