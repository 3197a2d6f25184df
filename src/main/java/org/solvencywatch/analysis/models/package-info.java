/** The bankruptcy models. Declare a new one here, and list it in {@code BankruptcyModels}. */
@NullMarked
package org.solvencywatch.analysis.models;

import org.jspecify.annotations.NullMarked;
