package org.solvencywatch.analysis.formula;

import org.solvencywatch.filing.Fact;
import org.solvencywatch.i18n.Text;

/** The names of the facts that a filing can state. Each starts with a small letter, to stand inside a sentence. */
public final class FactNames {
    private FactNames() {}

    /** A key that is no fact's is given back as it is. */
    public static Text of(String key) {
        Fact fact = Fact.byKey(key);
        return fact == null ? Text.plain("{}", key) : of(fact);
    }

    public static Text of(Fact fact) {
        return switch (fact) {
            case MARKET_VALUE_OF_EQUITY -> Text.of("market value of equity", "ринкова вартість власного капіталу");
            case OVERDUE_PAYABLES -> Text.of("overdue payables", "прострочена кредиторська заборгованість");
            case OVERDUE_RECEIVABLES -> Text.of("overdue receivables", "прострочена дебіторська заборгованість");
            case FIXED_ASSETS_ADDED -> Text.of("additions to fixed assets", "надходження основних засобів");
            case FIXED_ASSETS_RETIRED -> Text.of("disposals of fixed assets", "вибуття основних засобів");
            case BANKRUPTCY_PETITION ->
                Text.of("the company's own bankruptcy petition", "власна заява про відкриття справи про банкрутство");
            case LOAN_DEFAULT ->
                Text.of("default on a loan or a payout", "невиконання зобов’язань за позикою чи виплатою");
            case BORROWING_LIMIT_EXCEEDED -> Text.of("borrowing over its limits", "перевищення лімітів запозичень");
            case BANK_RELATIONS_WORSENED -> Text.of("worse relations with banks", "погіршення відносин із банками");
            case COSTLY_FUNDING -> Text.of("funding on unfavourable terms", "фінансування на невигідних умовах");
            case POOR_REINVESTMENT -> Text.of("poor reinvestment", "неефективне реінвестування");
            case STALE_STOCK -> Text.of("excess or obsolete stock", "наднормативні або залежані запаси");
            case EXPIRED_EQUIPMENT ->
                Text.of("equipment past its service life", "обладнання з вичерпаним строком експлуатації");
            case LOST_CONTRACT -> Text.of("loss of a long-term contract", "втрата довгострокового договору");
            case ORDER_BOOK_WORSENED -> Text.of("weaker order book", "погіршення портфеля замовлень");
            case KEY_STAFF_LEAVING -> Text.of("loss of key staff", "втрата ключових працівників");
            case STOPPAGE -> Text.of("production stoppages", "зупинки або збої виробництва");
            case UNDIVERSIFIED -> Text.of("insufficient diversification", "недостатня диверсифікація");
            case PROJECT_OVERRELIANCE ->
                Text.of("over-reliance on a new project", "надмірна залежність від нового проєкту");
            case LITIGATION -> Text.of("litigation", "судові спори");
            case LOST_COUNTERPARTY ->
                Text.of("loss of a key customer or supplier", "втрата ключового покупця чи постачальника");
            case RENEWAL_NEGLECTED -> Text.of("deferred renewal of technology", "відкладене оновлення технологій");
            case BAD_LONG_TERM_CONTRACTS ->
                Text.of("unprofitable long-term contracts", "невигідні довгострокові договори");
            case POLITICAL_RISK -> Text.of("political risk", "політичний ризик");
            case MANAGEMENT_CONFLICT -> Text.of("conflict in the company", "конфлікт на підприємстві");
            case MONTHLY_RECEIPTS -> Text.of("average monthly receipts", "середньомісячні надходження на рахунки");
            case MONTHLY_FIXED_COSTS -> Text.of("monthly fixed costs", "щомісячні постійні витрати");
            case OTHER_OBLIGATIONS ->
                Text.of("other payments due within the loan term", "інші платежі протягом строку кредиту");
            case LOAN_WITH_INTEREST -> Text.of("loan with interest", "сума кредиту з відсотками");
            case LOAN_MONTHS -> Text.of("loan term in months", "строк кредиту в місяцях");
            case RECEIPTS_RISING -> Text.of("rising receipts", "зростання надходжень на рахунки");
            case OTHER_BANKS_SHARE ->
                Text.of("share of receipts at other banks", "частка надходжень на рахунки в інших банках");
            case PAST_LOANS_DAYS_LATE ->
                Text.of("longest delay on past loans in days", "найдовше прострочення за минулими кредитами в днях");
            case LOANS_ON_SCHEDULE ->
                Text.of("timely servicing of current loans", "своєчасне обслуговування чинних кредитів");
            case LOCATION -> Text.of("location", "місцезнаходження");
            case YEARS_IN_BUSINESS -> Text.of("years in business", "тривалість діяльності в роках");
            case SEASONAL -> Text.of("seasonal business", "сезонність діяльності");
            case STRONG_MARKET_POSITION -> Text.of("strong market position", "міцна ринкова позиція");
            case REGULAR_COUNTERPARTIES -> Text.of("regular counterparties", "постійні контрагенти");
            case EXPORT_REVENUE -> Text.of("steady export revenue", "стабільна валютна виручка");
            case MANAGEMENT_QUALITY -> Text.of("quality of management", "якість управління");
            case STATE_SUPPORT -> Text.of("state support", "державна підтримка");
        };
    }
}
