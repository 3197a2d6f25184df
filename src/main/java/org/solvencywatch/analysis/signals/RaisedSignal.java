package org.solvencywatch.analysis.signals;

import org.solvencywatch.i18n.Text;

/** A raised signal, with the figures that triggered it. */
public record RaisedSignal(Signal signal, SignalFigures trigger) {
    public String code() {
        return signal.code();
    }

    public Text message() {
        return Text.plain("{}: {}.", signal.name(), Text.join("; ", trigger.clauses()));
    }
}
