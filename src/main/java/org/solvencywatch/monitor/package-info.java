/** The heart of the service: a company's history and a filing in; changed assessments and alerts out. */
@NullMarked
package org.solvencywatch.monitor;

import org.jspecify.annotations.NullMarked;
