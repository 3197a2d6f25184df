package org.solvencywatch.analysis.structure;

import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.i18n.Text;

/** Every table of structure and change. */
public final class StructureTables {
    public static final List<StructureTable> ALL = List.of(
            balance(
                    "Assets",
                    "Активи",
                    "assets",
                    item("1095", "Non-current assets", "Необоротні активи"),
                    part("1000", "intangible", "нематеріальні"),
                    part("1005 + 1010 + 1020", "fixed", "основні засоби"),
                    part("1030 + 1035", "long-term investments", "фінансові інвестиції"),
                    part("1040", "long-term receivables", "довгострокова дебіторська заборгованість"),
                    part("1015", "investment property", "інвестиційна нерухомість"),
                    part("1045 + 1050 + 1060 + 1065 + 1090", "other", "інші"),
                    item("1195", "Current assets", "Оборотні активи"),
                    part("stock", "stock", "запаси"),
                    part("receivables", "receivables", "дебіторська заборгованість"),
                    part("1160", "current investments", "поточні інвестиції"),
                    part("1165", "cash", "грошові кошти"),
                    part("1170", "prepaid expenses", "витрати майбутніх періодів"),
                    part("1115 + 1180 + 1190", "other", "інші"),
                    item("1200", "Held for sale", "Утримувані для продажу")),
            balance(
                    "Equity and liabilities",
                    "Пасиви",
                    "1900",
                    item("1495", "Equity", "Власний капітал"),
                    part("1400 + 1405 - 1425 - 1430", "paid-in and revaluation", "внесений і в дооцінках"),
                    part("1410", "additional", "додатковий"),
                    part("1415 + 1435", "reserves", "резерви"),
                    part("1420", "retained earnings", "нерозподілений прибуток (збиток)"),
                    item("1595", "Long-term liabilities", "Довгострокові зобов’язання"),
                    item("1695", "Current liabilities", "Поточні зобов’язання"),
                    part("1600", "bank loans", "кредити банків"),
                    part("payables", "payables", "кредиторська заборгованість"),
                    part("1660 + 1665 + 1670 + 1690", "other", "інші"),
                    item("1700", "Liabilities held for sale", "Пов’язані з активами для продажу"),
                    item("1800", "Pension fund's net assets", "Чисті активи НПФ")),
            balance(
                    "Current assets",
                    "Оборотні активи",
                    "1195",
                    item("stock", "Stock", "Запаси"),
                    item("receivables", "Receivables", "Дебіторська заборгованість"),
                    item("ready_money", "Cash and investments", "Грошові кошти та інвестиції"),
                    item("1115 + 1170 + 1180 + 1190", "Other", "Інші")),
            balance(
                    "Equity",
                    "Власний капітал",
                    "equity",
                    item("1400 + 1405", "Registered and revaluation", "Зареєстрований і в дооцінках"),
                    item("1410", "Additional", "Додатковий"),
                    item("1415", "Reserve", "Резервний"),
                    item("1420", "Retained earnings", "Нерозподілений прибуток (збиток)"),
                    item("0 - 1425", "Unpaid", "Неоплачений"),
                    item("0 - 1430", "Withdrawn", "Вилучений"),
                    item("1435", "Other reserves", "Інші резерви")),
            balance(
                    "Liabilities",
                    "Зобов’язання",
                    "liabilities",
                    item("1595", "Long-term", "Довгострокові"),
                    item("1695", "Current", "Поточні"),
                    part("1600", "bank loans", "кредити банків"),
                    part("1610", "long-term debt now due", "за довгостроковими зобов’язаннями"),
                    part("1605", "bills issued", "векселі видані"),
                    part("payables - 1605 - 1610", "other payables", "інша кредиторська заборгованість"),
                    part("1665", "deferred income", "доходи майбутніх періодів"),
                    part("1660 + 1670 + 1690", "other", "інші"),
                    item("1700", "Liabilities held for sale", "Пов’язані з активами для продажу")),
            balance(
                    "Payables",
                    "Кредиторська заборгованість",
                    "payables",
                    item("1605", "Bills issued", "Векселі видані"),
                    item("1610", "Long-term debt now due", "За довгостроковими зобов’язаннями"),
                    item("1615", "Suppliers", "Постачальникам"),
                    item("1620", "Taxes", "Бюджету"),
                    item("1625", "Social insurance", "Зі страхування"),
                    item("1630", "Wages", "З оплати праці"),
                    item("1635", "Advances received", "За одержаними авансами"),
                    item("1640", "Owners", "Учасникам"),
                    item("1645", "Related companies", "Із внутрішніх розрахунків"),
                    item("1650", "Insurance business", "За страховою діяльністю")),
            new StructureTable(
                    Text.of("Results from 1 January", "Результати з 1 січня"),
                    true,
                    Ratios.formula("sales"),
                    List.of(
                            item("sales", "Sales", "Чистий дохід"),
                            part("2050", "less cost of sales", "мінус собівартість"),
                            item("gross_result", "Gross result", "Валовий результат"),
                            part("2120 - 2180", "other operations", "інша операційна діяльність"),
                            part("2130", "less administrative expenses", "мінус адміністративні витрати"),
                            part("2150", "less selling expenses", "мінус витрати на збут"),
                            item("2190 - 2195", "Operating result", "Операційний результат"),
                            part("2200 - 2255", "equity interests", "участь у капіталі"),
                            part("2220 - 2250", "financing", "фінансові операції"),
                            part("2160 + 2240 - 2165 - 2270", "other", "інша діяльність"),
                            item("pretax_result", "Pre-tax result", "Результат до оподаткування"),
                            part("tax", "less profit tax", "мінус податок на прибуток"),
                            item("net_result", "Net result", "Чистий результат"))));

    private StructureTables() {}

    private static StructureTable balance(
            String english, String ukrainian, String whole, StructureTable.Item... items) {
        List<StructureTable.Item> all = Stream.concat(Stream.of(items), Stream.of(item(whole, "Total", "Разом")))
                .toList();
        return new StructureTable(Text.of(english, ukrainian), false, Ratios.formula(whole), all);
    }

    private static StructureTable.Item item(String formula, String english, String ukrainian) {
        return new StructureTable.Item(Text.of(english, ukrainian), false, Ratios.formula(formula));
    }

    private static StructureTable.Item part(String formula, String english, String ukrainian) {
        return new StructureTable.Item(Text.of(english, ukrainian), true, Ratios.formula(formula));
    }
}
