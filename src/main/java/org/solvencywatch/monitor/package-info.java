/** The core: a company's history and a filing in; changed assessments, alerts and warnings out. */
@NullMarked
package org.solvencywatch.monitor;

import org.jspecify.annotations.NullMarked;
