package org.solvencywatch.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Flows;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.models.Risk;
import org.solvencywatch.analysis.signals.Tier;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.view.Size;

/** The words for the codes that events carry, and the tone that each is shown in. */
public final class Names {
    /** The tone picks a colour and a shape, and the words say it too. */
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
            name(Risk.HIGH, "High", "Високий", "bad"),
            name(Risk.UNCERTAIN, "Uncertain", "Невизначений", "watch"),
            name(Risk.LOW, "Low", "Низький", "good"),
            name(Tier.SERIOUS, "Serious", "Серйозний", "bad"),
            name(Tier.WATCH, "To watch", "Під наглядом", "watch"),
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
            name(Flows.Basis.ANNUAL, "annual", "рік", ""),
            name(Flows.Basis.TRAILING, "trailing", "ковзний рік", ""),
            name(Flows.Basis.ANNUALISED, "annualised", "перераховано", ""),
            name(Size.XS, "under UAH 1 m", "до 1 млн грн", ""),
            name(Size.S, "UAH 1–10 m", "1–10 млн грн", ""),
            name(Size.M, "UAH 10–100 m", "10–100 млн грн", ""),
            name(Size.L, "UAH 100 m – 1 bn", "100 млн – 1 млрд грн", ""),
            name(Size.XL, "UAH 1 bn or more", "від 1 млрд грн", ""),
            name(Reason.NULL_VALUE, "No value", "Немає значення", ""),
            name(Reason.NOT_AVRO, "Not Avro", "Не Avro", ""),
            name(Reason.UNKNOWN_SCHEMA, "Unknown schema", "Невідома схема", ""),
            name(Reason.INCOMPATIBLE_SCHEMA, "Incompatible schema", "Несумісна схема", ""),
            name(Reason.NO_COMPANY_ID, "No company code", "Немає коду підприємства", ""),
            name(Reason.BAD_COMPANY_ID, "Bad company code", "Хибний код підприємства", ""),
            name(Reason.BAD_PERIOD, "Bad period", "Хибний період", ""),
            name(Reason.PERIOD_NOT_ENDED, "The period has not ended", "Період ще не скінчився", ""),
            name(Reason.BAD_VERSION, "Bad revision or date", "Хибна редакція або дата", ""),
            name(Reason.EMPTY_FILING, "Empty filing", "Порожній звіт", ""),
            name(Reason.NOT_FINITE, "Not a number", "Не число", ""),
            name(Reason.OLD_LINE_CODES, "Line codes from before 2013", "Коди рядків до 2013 року", ""),
            name(Reason.TOO_LARGE, "Too large", "Завеликий", ""),
            name(Receipt.Kind.REFUSED, "Refused", "Відхилено", "bad"),
            name(Receipt.Kind.PASSED_OVER, "Passed over", "Пропущено", "watch"),
            name(Receipt.Kind.NOTE, "Note", "Примітка", "plain"),
            name(Form.BALANCE, "Balance sheet", "Баланс", ""),
            name(Form.INCOME, "Income statement", "Звіт про фінансові результати", ""),
            name(Form.CASH_FLOW, "Cash flow statement", "Звіт про рух грошових коштів", ""));
    private static final Map<String, Text> GLOSSARY = new LinkedHashMap<>();

    static {
        Assets.read("names.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\|", -1))
                .forEach(cells -> GLOSSARY.put(cells[0], Text.of(cells[1], cells[2])));
    }

    /** The KVED sections, and that of companies whose activity is not known. */
    public static final List<String> SECTIONS =
            GLOSSARY.keySet().stream().filter(key -> key.matches("[A-Z]+")).toList();

    private Names() {}

    static Text of(Object anything) {
        Name name = anything instanceof Enum<?> code ? NAMES.get(code) : null;
        return name != null ? name.words() : Text.plain("{}", anything);
    }

    /** Empty for what is not shown as a badge. */
    public static String tone(@Nullable Object anything) {
        Name name = anything instanceof Enum<?> code ? NAMES.get(code) : null;
        return name == null ? "" : name.tone();
    }

    /** The constant that an event names; or the name itself, where it is a later release's. */
    public static <E extends Enum<E>> Object code(Class<E> type, JsonNode name) {
        return Stream.of(type.getEnumConstants())
                .filter(each -> each.name().equals(name.asText()))
                .findFirst()
                .map(Object.class::cast)
                .orElse(name.asText());
    }

    public static Text section(String section) {
        Text name = GLOSSARY.getOrDefault(section, Text.NONE);
        return section.equals(Kved.NO_SECTION) ? name : Text.plain("{} · {}", section, name);
    }

    /** Nothing for a line that has no name here. */
    static Text line(String code) {
        return GLOSSARY.getOrDefault(code, Text.NONE);
    }

    private static Map.Entry<Enum<?>, Name> name(Enum<?> code, String english, String ukrainian, String tone) {
        return Map.entry(code, new Name(Text.of(english, ukrainian), tone));
    }
}
