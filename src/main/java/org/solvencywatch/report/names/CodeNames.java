package org.solvencywatch.report.names;

import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.ModelRisk;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.SignalTier;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.text.LevelNames;

/** What people read in place of the codes in events, in both languages. Pages and text reports share these words. */
public final class CodeNames {
    private static final Map<Enum<?>, Text> NAMES = Map.ofEntries(
            name(Standing.NONE, "No critical signs found", "Критичних ознак не виявлено"),
            Map.entry(Standing.CRITICAL, LevelNames.of(Level.CRITICAL)),
            Map.entry(Standing.SUPERCRITICAL, LevelNames.of(Level.SUPERCRITICAL)),
            name(ModelRisk.HIGH, "High", "Високий"),
            name(ModelRisk.UNCERTAIN, "Uncertain", "Невизначений"),
            name(ModelRisk.LOW, "Low", "Низький"),
            name(SignalTier.SERIOUS, "Serious", "Серйозний"),
            name(SignalTier.WATCH, "To watch", "Потребує уваги"),
            name(SignalEvidence.SUPPORTED, "supported", "підтверджений"),
            name(SignalEvidence.UNSUPPORTED, "unsupported", "не підтверджений"),
            name(SignalEvidence.UNTESTED, "untested", "не перевірений"),
            name(Alert.Kind.RAISED, "Signs found", "Виявлено ознаки"),
            name(Alert.Kind.ESCALATED, "Worsened", "Погіршення"),
            name(Alert.Kind.EASED, "Eased to critical", "Поліпшення до критичного"),
            name(Alert.Kind.RESOLVED, "Cleared by a new report", "Знято за новим звітом"),
            name(Alert.Kind.RETRACTED, "Alert cancelled", "Сповіщення скасовано"),
            name(Warning.Cause.NEW_PERIOD, "new report", "новий звіт"),
            name(Warning.Cause.LATE_FILING, "report for an earlier period", "звіт за раніший період"),
            name(Warning.Cause.CORRECTION, "correction", "виправлення"),
            name(Warning.Cause.WITHDRAWAL, "withdrawal", "відкликання звіту"),
            name(Warning.Cause.RULES_CHANGED, "change of rules", "зміна правил"),
            name(Warning.Cause.CLOCK, "deadline", "строк подання"),
            name(TwelveMonthFlows.Basis.ANNUAL, "annual", "рік"),
            name(TwelveMonthFlows.Basis.TRAILING, "trailing", "ковзний рік"),
            name(TwelveMonthFlows.Basis.ANNUALISED, "annualised", "у річному вимірі"),
            name(RejectionReason.NULL_VALUE, "No value", "Немає значення"),
            name(RejectionReason.NOT_AVRO, "Not Avro", "Не Avro"),
            name(RejectionReason.UNKNOWN_SCHEMA, "Unknown schema", "Невідома схема"),
            name(RejectionReason.INCOMPATIBLE_SCHEMA, "Incompatible schema", "Несумісна схема"),
            name(RejectionReason.NO_COMPANY_ID, "No company code", "Немає коду підприємства"),
            name(RejectionReason.BAD_COMPANY_ID, "Bad company code", "Хибний код підприємства"),
            name(RejectionReason.BAD_PERIOD, "Bad period", "Хибний період"),
            name(RejectionReason.PERIOD_NOT_ENDED, "The period has not ended", "Період ще не скінчився"),
            name(RejectionReason.BAD_VERSION, "Bad revision or date", "Хибна редакція або дата"),
            name(RejectionReason.EMPTY_FILING, "Empty filing", "Порожній звіт"),
            name(RejectionReason.NOT_FINITE, "Not a number", "Не число"),
            name(RejectionReason.OLD_LINE_CODES, "Line codes from before 2013", "Коди рядків до 2013 року"),
            name(RejectionReason.TOO_LARGE, "Too large", "Завеликий"),
            name(QualityFault.Code.UNBALANCED, "The balance sheet does not balance", "Актив не дорівнює пасиву"),
            name(
                    QualityFault.Code.TOTAL_MISMATCH,
                    "Total differs from its parts",
                    "Підсумок не збігається зі складовими"),
            name(QualityFault.Code.TOTAL_DERIVED, "Total left blank", "Підсумок не заповнено"),
            name(QualityFault.Code.SIGN_CORRECTED, "Sign corrected", "Знак виправлено"),
            name(QualityFault.Code.UNKNOWN_LINE, "Unknown line", "Невідомий рядок"),
            name(QualityFault.Code.CHECK_DIGIT, "Wrong check digit", "Хибна контрольна цифра"),
            name(QualityFault.Code.NEGATIVE_TOTAL, "Negative total", "Від’ємний підсумок"),
            name(QualityFault.Code.OPENING_MISMATCH, "Opening balances restated", "Вхідні залишки змінено"),
            name(QualityFault.Code.EMPTY_BALANCE, "Empty balance sheet", "Порожній баланс"),
            name(QualityFault.Code.UNKNOWN_FACT, "Unknown additional data", "Невідомі додаткові відомості"),
            name(QualityFault.Code.BAD_FACT, "Invalid additional data", "Недопустимі додаткові відомості"),
            Map.entry(QualityFault.Code.SUSPECT_UNIT, SuspectUnitCheck.LABEL),
            name(Form.BALANCE, "Balance sheet", "Баланс"),
            name(Form.INCOME, "Income statement", "Звіт про фінансові результати"),
            name(Form.CASH_FLOW, "Cash flow statement", "Звіт про рух грошових коштів"));

    private CodeNames() {}

    /** The name of a code. Anything else is given as it prints. */
    public static Text of(Object anything) {
        if (anything instanceof Level level) {
            return LevelNames.of(level);
        }
        Text name = anything instanceof Enum<?> code ? NAMES.get(code) : null;
        return name != null ? name : Text.plain("{}", anything);
    }

    /** The constant that an event names; or the code as text, if a later release added it. */
    public static <E extends Enum<E>> Object constant(Class<E> type, String code) {
        return Stream.of(type.getEnumConstants())
                .filter(each -> each.name().equals(code))
                .findFirst()
                .map(Object.class::cast)
                .orElse(code);
    }

    /** The name of a quality fault's column, such as {@code balance.current}. An unknown one is given as it is. */
    public static Text columnName(String column) {
        return switch (column) {
            case "balance.current" -> Text.of("balance sheet, end of the period", "баланс, на кінець періоду");
            case "balance.comparative" -> Text.of("balance sheet, start of the year", "баланс, на початок року");
            case "income.current" ->
                Text.of("income statement, this period", "звіт про фінансові результати, за звітний період");
            case "income.comparative" ->
                Text.of(
                        "income statement, a year ago",
                        "звіт про фінансові результати, за аналогічний період попереднього року");
            case "cash_flow.current" ->
                Text.of("cash flow statement, this period", "звіт про рух грошових коштів, за звітний період");
            case "cash_flow.comparative" ->
                Text.of(
                        "cash flow statement, a year ago",
                        "звіт про рух грошових коштів, за аналогічний період попереднього року");
            case "facts" -> Text.of("additional data", "додаткові відомості");
            default -> Text.plain("{}", column);
        };
    }

    /** The name of a sector or a peer group. A KVED section or division is given as it is. */
    public static Text groupName(String group) {
        return switch (group) {
            case Kved.NO_SECTION -> Text.of("unknown", "невідомо");
            case "ALL" -> Text.of("all", "усі");
            default -> Text.plain("{}", group);
        };
    }

    private static Map.Entry<Enum<?>, Text> name(Enum<?> code, String english, String ukrainian) {
        return Map.entry(code, Text.of(english, ukrainian));
    }
}
