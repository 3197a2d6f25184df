package org.solvencywatch.analysis.signals;

import org.solvencywatch.analysis.words.Text;

/** A signal that has gone off, with the figures that set it off. */
public record Finding(Signal signal, Evidence evidence) {
    public String code() {
        return signal.code();
    }

    public Text message() {
        return Text.plain("{}: {}.", signal.name(), Text.join("; ", evidence.clauses()));
    }
}
