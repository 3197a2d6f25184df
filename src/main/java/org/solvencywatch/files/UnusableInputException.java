package org.solvencywatch.files;

import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A calculation has no result: its case or plan file is wrong, or lacks its inputs. */
public final class UnusableInputException extends Exception {
    /** The key at fault, such as {@code plan.rate}; empty where there is none. */
    public final String path;

    public final transient Text problem;

    /** The path and the problem. */
    public final transient Text reason;

    /** The line of the file that is wrong; 0 where the inputs just do not allow the calculation. */
    public final int line;

    public UnusableInputException(Text problem) {
        this("", problem, 0);
    }

    public UnusableInputException(String path, Text problem, int line) {
        super(path + ": " + problem.in(Language.EN), null, false, false);
        this.path = path;
        this.problem = problem;
        this.reason = path.isEmpty() ? problem : Text.plain("{}: {}", path, problem);
        this.line = line;
    }
}
