package org.solvencywatch.web.desk;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.Worsening;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.DisplayNames;

/** Puts a case's history into words. */
public final class CaseText {
    private CaseText() {}

    public static Text of(Worsening cause) {
        Text what = cause.standing() != null
                ? DisplayNames.of(cause.standing())
                : Text.join(
                        "; ",
                        cause.signals().stream()
                                .map(code -> Signals.named(code).name())
                                .toList());
        return Text.of(
                "Back as new, since the company got worse: {}{}",
                "Знову нова, бо стан підприємства погіршився: {}{}",
                what,
                cause.period() == null ? Text.NONE : Text.plain(" ({})", cause.period()));
    }

    /** What it did other than add a note. */
    public static Text of(DeskChange.CaseChanged change) {
        List<Text> parts = new ArrayList<>();
        if (change.status() != null) {
            parts.add(Text.of("Status: {}", "Статус: {}", change.status().text()));
        }
        if (change.assignee() != null) {
            parts.add(DeskChange.CaseChanged.assignment(change.assignee()));
        }
        return Text.join(". ", parts);
    }

    public static Text of(DeskChange.ReportWithdrawn change) {
        return Text.of(
                "Withdrew the report for {} (revision {})",
                "Відкликано звіт за {} (редакція {})",
                change.period(),
                change.revision());
    }

    /** With its line breaks, and no character that would reorder or hide the text around it. */
    public static String shown(String note) {
        return note.lines().map(SafeText::oneLine).collect(joining("\n"));
    }
}
