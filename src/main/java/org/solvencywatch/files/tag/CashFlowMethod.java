package org.solvencywatch.files.tag;

/** The two kinds of Form 3. Column 4 is last year on the direct one, and this year's outflow on the indirect. */
public enum CashFlowMethod {
    DIRECT,
    INDIRECT
}
