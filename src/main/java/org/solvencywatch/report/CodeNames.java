package org.solvencywatch.report;

import java.util.Map;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.ModelRisk;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.SignalTier;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Warning;

/** What people read in place of the codes in events, in both languages. Pages and text reports share these words. */
public final class CodeNames {
    private static final Map<Enum<?>, Text> NAMES = Map.ofEntries(
            name(Standing.NONE, "No critical signs found", "Критичних ознак не виявлено"),
            name(Standing.CRITICAL, "Critical insolvency", "Критична неплатоспроможність"),
            name(Standing.SUPERCRITICAL, "Supercritical insolvency", "Надкритична неплатоспроможність"),
            name(Level.UNKNOWN, "Not assessed", "Не оцінено"),
            name(Level.SOLVENT, "No signs of insolvency", "Ознак неплатоспроможності немає"),
            name(Level.CURRENT, "Liquidity shortfall", "Поточна неплатоспроможність"),
            name(Level.CRITICAL, "Critical insolvency", "Критична неплатоспроможність"),
            name(Level.SUPERCRITICAL, "Supercritical insolvency", "Надкритична неплатоспроможність"),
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
            name(Form.BALANCE, "Balance sheet", "Баланс"),
            name(Form.INCOME, "Income statement", "Звіт про фінансові результати"),
            name(Form.CASH_FLOW, "Cash flow statement", "Звіт про рух грошових коштів"));

    private CodeNames() {}

    /** The name of a code. Anything else is given as it prints. */
    public static Text of(Object anything) {
        Text name = anything instanceof Enum<?> code ? NAMES.get(code) : null;
        return name != null ? name : Text.plain("{}", anything);
    }

    private static Map.Entry<Enum<?>, Text> name(Enum<?> code, String english, String ukrainian) {
        return Map.entry(code, Text.of(english, ukrainian));
    }
}
