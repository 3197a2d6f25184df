package org.solvencywatch.valuation.plan;

import static org.solvencywatch.valuation.plan.StepField.Kind.AMOUNT;
import static org.solvencywatch.valuation.plan.StepField.Kind.ASSET_LINE;
import static org.solvencywatch.valuation.plan.StepField.Kind.BALANCE;
import static org.solvencywatch.valuation.plan.StepField.Kind.CURRENT_DEBT_LINE;
import static org.solvencywatch.valuation.plan.StepField.Kind.DEBT_LINE;
import static org.solvencywatch.valuation.plan.StepField.Kind.PERCENT;
import static org.solvencywatch.valuation.plan.StepField.Kind.PERCENTS;
import static org.solvencywatch.valuation.plan.StepField.Kind.WORD;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** The kinds of step that a plan can have, each with its keys. */
public enum Instrument {
    WRITE_OFF("Debt write-off", "Списання заборгованості"),
    NEW_EQUITY("New cash equity", "Грошовий внесок у капітал"),
    REFINANCE("Current debt moved to long term", "Переведення поточної заборгованості в довгострокову"),
    SELL_ASSET("Sale of an asset", "Продаж активу"),
    SWAP("Swap of debt for equity", "Обмін заборгованості на частку в капіталі"),
    SHARE_ISSUE("Share issue", "Емісія акцій"),
    REDUCE_CAPITAL("Reduction of registered capital", "Зменшення зареєстрованого капіталу"),
    ACCESSION("Accession of another firm", "Приєднання іншого підприємства"),
    MERGER("Merger", "Злиття"),
    DIVISION("Division", "Поділ"),
    SHOCK("Shock to sales or receivables", "Шок доходу або дебіторської заборгованості");

    private static final StepField SUM = new StepField("amount", AMOUNT, "Amount", "Сума");
    private static final StepField DEBT = new StepField("line", DEBT_LINE, "Debt", "Заборгованість");
    private static final StepField PRICE = new StepField(
            "price",
            PERCENT,
            "Price of a share against nominal (100 if blank)",
            "Курс акцій до номіналу (якщо не вказано, 100)");
    private static final StepField COSTS = new StepField("costs", AMOUNT, "Costs of the issue", "Витрати на емісію");
    private static final StepField OTHER_COMPANY =
            new StepField("company_id", WORD, "The other firm's code", "Код іншого підприємства");
    private static final StepField OTHER_BALANCE =
            new StepField("balance", BALANCE, "Or its balance", "Або його баланс");

    private final String english;
    private final String ukrainian;

    Instrument(String english, String ukrainian) {
        this.english = english;
        this.ukrainian = ukrainian;
    }

    /** In any spelling that a plan file allows; null where there is none of that name. */
    public static @Nullable Instrument named(String key) {
        return Stream.of(values())
                .filter(each -> each.toString().equals(YamlField.normal(key)))
                .findFirst()
                .orElse(null);
    }

    public Text title() {
        return Text.of(english, ukrainian);
    }

    public List<StepField> fields() {
        return switch (this) {
            case WRITE_OFF -> List.of(SUM, DEBT);
            case NEW_EQUITY, REDUCE_CAPITAL -> List.of(SUM);
            case REFINANCE -> List.of(SUM, new StepField(DEBT.key(), CURRENT_DEBT_LINE, DEBT.label()));
            case SELL_ASSET ->
                List.of(
                        new StepField("line", ASSET_LINE, "Asset", "Актив"),
                        new StepField("book", AMOUNT, "Book value sold", "Балансова вартість проданого"),
                        new StepField("price", AMOUNT, "Price", "Ціна продажу"));
            case SWAP -> List.of(SUM, DEBT, PRICE, COSTS);
            case SHARE_ISSUE ->
                List.of(
                        new StepField("nominal", AMOUNT, "Nominal value", "Номінальна вартість"),
                        PRICE,
                        new StepField(
                                "creditor_share", PERCENT, "Part taken by a creditor", "Частка емісії для кредитора"),
                        DEBT,
                        COSTS);
            case ACCESSION ->
                List.of(
                        OTHER_COMPANY,
                        OTHER_BALANCE,
                        new StepField(
                                "exchange_ratio", WORD, "Exchange ratio, such as 2/3", "Пропорція обміну, як-от 2/3"),
                        new StepField("cash", AMOUNT, "Cash for its owners", "Грошова компенсація його власникам"));
            case MERGER ->
                List.of(
                        OTHER_COMPANY,
                        OTHER_BALANCE,
                        PRICE,
                        new StepField(
                                "other_price",
                                PERCENT,
                                "The same for the other firm",
                                "Те саме для іншого підприємства"),
                        new StepField("capital", AMOUNT, "New registered capital", "Новий зареєстрований капітал"));
            case DIVISION ->
                List.of(
                        new StepField(
                                "shares",
                                PERCENTS,
                                "Successors' shares, such as 70 30",
                                "Частки правонаступників, як-от 70 30"),
                        new StepField(
                                "revaluation", AMOUNT, "Revaluation of fixed assets", "Переоцінка основних засобів"),
                        new StepField(
                                "bad_receivables",
                                AMOUNT,
                                "Bad trade receivables",
                                "Безнадійна заборгованість покупців"));
            case SHOCK ->
                List.of(
                        new StepField("sales_fall", PERCENT, "Fall in sales", "Скорочення чистого доходу"),
                        new StepField(
                                "receivables_lost", PERCENT, "Receivables lost", "Втрата дебіторської заборгованості"),
                        new StepField(
                                "variable_costs",
                                PERCENT,
                                "Cost of sales that falls with sales (100 if blank)",
                                "Змінна частка собівартості (якщо не вказано, 100)"));
        };
    }

    public List<String> keys() {
        return fields().stream().map(StepField::key).toList();
    }

    /** Its key in a plan file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
