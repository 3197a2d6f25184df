package org.solvencywatch.web.shared;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.models.ModelRisk;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.SignalTier;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.inbox.NetChange;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.report.names.VerdictNames;

/** The names of codes on pages, in both languages, and the style of each one's badge. */
public final class DisplayNames {
    private static final Map<Enum<?>, Text> NAMES = Map.ofEntries(
            Map.entry(SizeBand.XS, Text.of("under UAH 1 m", "до 1 млн грн")),
            Map.entry(SizeBand.S, Text.of("UAH 1–10 m", "1–10 млн грн")),
            Map.entry(SizeBand.M, Text.of("UAH 10–100 m", "10–100 млн грн")),
            Map.entry(SizeBand.L, Text.of("UAH 100 m – 1 bn", "100 млн – 1 млрд грн")),
            Map.entry(SizeBand.XL, Text.of("UAH 1 bn or more", "від 1 млрд грн")),
            Map.entry(NetChange.Direction.WORSENED, Text.of("Worsened", "Погіршення")),
            Map.entry(NetChange.Direction.IMPROVED, Text.of("Eased or cleared", "Поліпшення або зняття ознак")),
            Map.entry(UploadReceipt.Kind.REFUSED, Text.of("Refused", "Відхилено")),
            Map.entry(UploadReceipt.Kind.PASSED_OVER, Text.of("Passed over", "Пропущено")),
            Map.entry(UploadReceipt.Kind.NOTE, Text.of("Note", "Примітка")));

    /** By the badge's CSS class. {@link Standing#NONE} is not green: it includes shortfalls and unassessed companies. */
    private static final Map<String, Set<Enum<?>>> TONES = Map.of(
            "worst", Set.of(Standing.SUPERCRITICAL, Level.SUPERCRITICAL, SummaryVerdict.SUPERCRITICAL),
            "bad",
                    Set.of(
                            Standing.CRITICAL,
                            Level.CRITICAL,
                            SummaryVerdict.CRITICAL,
                            ModelRisk.HIGH,
                            SignalTier.SERIOUS,
                            UploadReceipt.Kind.REFUSED),
            "emptied", Set.of(SummaryVerdict.ASSETS_GONE),
            "undecided", Set.of(SummaryVerdict.UNDECIDED),
            "watch",
                    Set.of(
                            Level.CURRENT,
                            SummaryVerdict.SHORTFALL,
                            ModelRisk.UNCERTAIN,
                            SignalTier.WATCH,
                            UploadReceipt.Kind.PASSED_OVER),
            "good", Set.of(Level.SOLVENT, SummaryVerdict.NO_SIGNS, ModelRisk.LOW),
            "unknown", Set.of(Level.UNKNOWN, SummaryVerdict.NOT_ASSESSED),
            "stale", Set.of(Freshness.BEHIND),
            "plain",
                    Set.of(
                            Standing.NONE,
                            SignalEvidence.SUPPORTED,
                            SignalEvidence.UNSUPPORTED,
                            SignalEvidence.UNTESTED,
                            UploadReceipt.Kind.NOTE));

    private DisplayNames() {}

    public static Text of(Object anything) {
        if (anything instanceof SummaryVerdict verdict) {
            return VerdictNames.of(verdict);
        }
        if (anything instanceof CaseStatus status) {
            return status.text();
        }
        if (anything instanceof Freshness freshness) {
            return VerdictNames.of(freshness);
        }
        Text name = anything instanceof Enum<?> code ? NAMES.get(code) : null;
        return name != null ? name : CodeNames.of(anything);
    }

    /** Empty for what is not shown as a badge. */
    public static String tone(@Nullable Object anything) {
        return !(anything instanceof Enum<?> code)
                ? ""
                : TONES.entrySet().stream()
                        .filter(tone -> tone.getValue().contains(code))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse("");
    }

    /** A signal's name, with its evidence unless that is in its favour. */
    public static Text signal(String code) {
        Signal signal = Signals.named(code);
        return signal.evidence() == SignalEvidence.SUPPORTED
                ? signal.name()
                : Text.plain("{} ({})", signal.name(), of(signal.evidence()));
    }
}
