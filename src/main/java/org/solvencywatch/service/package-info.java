/** Assembles, starts and stops the running service, with its data folder and its log. */
@NullMarked
package org.solvencywatch.service;

import org.jspecify.annotations.NullMarked;
