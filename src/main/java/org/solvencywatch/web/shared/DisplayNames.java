package org.solvencywatch.web.shared;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.ModelRisk;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.SignalTier;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.store.SizeBand;

/** The display names of the codes in events, in both languages, and the style of each one's badge. */
public final class DisplayNames {
    /** The tone is the badge's CSS class. */
    private record Name(Text words, String tone) {}

    private static final Map<Enum<?>, Name> NAMES = Map.ofEntries(
            name(Standing.NONE, "Not critical", "Не критичний", "good"),
            name(Standing.CRITICAL, "Critical", "Критичний", "bad"),
            name(Standing.SUPERCRITICAL, "Supercritical", "Надкритичний", "worst"),
            name(Level.UNKNOWN, "No level", "Не визначено", "plain"),
            name(Level.SOLVENT, "Solvent", "Платоспроможне", "good"),
            name(Level.CURRENT, "Current insolvency", "Поточна неплатоспроможність", "watch"),
            name(Level.CRITICAL, "Critical", "Критичний", "bad"),
            name(Level.SUPERCRITICAL, "Supercritical", "Надкритичний", "worst"),
            name(ModelRisk.HIGH, "High", "Високий", "bad"),
            name(ModelRisk.UNCERTAIN, "Uncertain", "Невизначений", "watch"),
            name(ModelRisk.LOW, "Low", "Низький", "good"),
            name(SignalTier.SERIOUS, "Serious", "Серйозний", "bad"),
            name(SignalTier.WATCH, "To watch", "Під наглядом", "watch"),
            name(SignalEvidence.SUPPORTED, "supported", "підтверджений", "plain"),
            name(SignalEvidence.UNSUPPORTED, "unsupported", "не підтверджений", "plain"),
            name(SignalEvidence.UNTESTED, "untested", "не перевірений", "plain"),
            name(Alert.Kind.RAISED, "Raised", "Оголошено", ""),
            name(Alert.Kind.ESCALATED, "Escalated", "Погіршення", ""),
            name(Alert.Kind.EASED, "Eased", "Поліпшення", ""),
            name(Alert.Kind.RESOLVED, "Resolved", "Знято", ""),
            name(Alert.Kind.RETRACTED, "Retracted", "Відкликано", ""),
            name(Warning.Cause.NEW_PERIOD, "new report", "новий звіт", ""),
            name(Warning.Cause.LATE_FILING, "late report", "запізнілий звіт", ""),
            name(Warning.Cause.CORRECTION, "correction", "виправлення", ""),
            name(Warning.Cause.WITHDRAWAL, "withdrawal", "відкликання звіту", ""),
            name(Warning.Cause.RULES_CHANGED, "change of rules", "зміна правил", ""),
            name(Warning.Cause.CLOCK, "deadline", "строк подання", ""),
            name(TwelveMonthFlows.Basis.ANNUAL, "annual", "рік", ""),
            name(TwelveMonthFlows.Basis.TRAILING, "trailing", "ковзний рік", ""),
            name(TwelveMonthFlows.Basis.ANNUALISED, "annualised", "перераховано", ""),
            name(SizeBand.XS, "under UAH 1 m", "до 1 млн грн", ""),
            name(SizeBand.S, "UAH 1–10 m", "1–10 млн грн", ""),
            name(SizeBand.M, "UAH 10–100 m", "10–100 млн грн", ""),
            name(SizeBand.L, "UAH 100 m – 1 bn", "100 млн – 1 млрд грн", ""),
            name(SizeBand.XL, "UAH 1 bn or more", "від 1 млрд грн", ""),
            name(RejectionReason.NULL_VALUE, "No value", "Немає значення", ""),
            name(RejectionReason.NOT_AVRO, "Not Avro", "Не Avro", ""),
            name(RejectionReason.UNKNOWN_SCHEMA, "Unknown schema", "Невідома схема", ""),
            name(RejectionReason.INCOMPATIBLE_SCHEMA, "Incompatible schema", "Несумісна схема", ""),
            name(RejectionReason.NO_COMPANY_ID, "No company code", "Немає коду підприємства", ""),
            name(RejectionReason.BAD_COMPANY_ID, "Bad company code", "Хибний код підприємства", ""),
            name(RejectionReason.BAD_PERIOD, "Bad period", "Хибний період", ""),
            name(RejectionReason.PERIOD_NOT_ENDED, "The period has not ended", "Період ще не скінчився", ""),
            name(RejectionReason.BAD_VERSION, "Bad revision or date", "Хибна редакція або дата", ""),
            name(RejectionReason.EMPTY_FILING, "Empty filing", "Порожній звіт", ""),
            name(RejectionReason.NOT_FINITE, "Not a number", "Не число", ""),
            name(RejectionReason.OLD_LINE_CODES, "Line codes from before 2013", "Коди рядків до 2013 року", ""),
            name(RejectionReason.TOO_LARGE, "Too large", "Завеликий", ""),
            name(UploadReceipt.Kind.REFUSED, "Refused", "Відхилено", "bad"),
            name(UploadReceipt.Kind.PASSED_OVER, "Passed over", "Пропущено", "watch"),
            name(UploadReceipt.Kind.NOTE, "Note", "Примітка", "plain"),
            name(Form.BALANCE, "Balance sheet", "Баланс", ""),
            name(Form.INCOME, "Income statement", "Звіт про фінансові результати", ""),
            name(Form.CASH_FLOW, "Cash flow statement", "Звіт про рух грошових коштів", ""));
    private static final Map<String, Text> GLOSSARY = new LinkedHashMap<>();

    static {
        StaticAssets.read("names.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\|", -1))
                .forEach(cells -> GLOSSARY.put(cells[0], Text.of(cells[1], cells[2])));
    }

    /** The KVED sections, and that of companies whose activity is not known. */
    public static final List<String> SECTIONS =
            GLOSSARY.keySet().stream().filter(key -> key.matches("[A-Z]+")).toList();

    private DisplayNames() {}

    public static Text of(Object anything) {
        Name name = anything instanceof Enum<?> code ? NAMES.get(code) : null;
        return name != null ? name.words() : Text.plain("{}", anything);
    }

    /** Empty for what is not shown as a badge. */
    public static String tone(@Nullable Object anything) {
        Name name = anything instanceof Enum<?> code ? NAMES.get(code) : null;
        return name == null ? "" : name.tone();
    }

    /** The enum constant that an event names; or the name as text, if a later release added it. */
    public static <E extends Enum<E>> Object code(Class<E> type, JsonNode name) {
        return Stream.of(type.getEnumConstants())
                .filter(each -> each.name().equals(name.asText()))
                .findFirst()
                .map(Object.class::cast)
                .orElse(name.asText());
    }

    /** A signal's name, with its evidence unless that is in its favour. */
    public static Text signal(String code) {
        Signal signal = Signals.named(code);
        return signal.evidence() == SignalEvidence.SUPPORTED
                ? signal.name()
                : Text.plain("{} ({})", signal.name(), of(signal.evidence()));
    }

    public static Text section(String section) {
        Text name = GLOSSARY.getOrDefault(section, Text.NONE);
        return section.equals(Kved.NO_SECTION) ? name : Text.plain("{} · {}", section, name);
    }

    /** A form line's name; empty if it has none here. */
    public static Text line(String code) {
        return GLOSSARY.getOrDefault(code, Text.NONE);
    }

    private static Map.Entry<Enum<?>, Name> name(Enum<?> code, String english, String ukrainian, String tone) {
        return Map.entry(code, new Name(Text.of(english, ukrainian), tone));
    }
}
