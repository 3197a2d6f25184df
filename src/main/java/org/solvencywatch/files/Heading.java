package org.solvencywatch.files;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solvencywatch.filing.Excerpt;

/** The columns of a table other than its amounts, with the names that each goes by. */
enum Heading {
    COMPANY(
            "company_id edrpou єдрпоу tin",
            "код_єдрпоу код_за_єдрпоу за_єдрпоу єдрпоу_код edrpou_code егрпоу едрпоу код_підприємства ідентифікаційний_код company_code company підприємство"),
    YEAR("year рік period_year", "звітний_рік report_year reporting_year fiscal_year год"),
    QUARTER("quarter квартал", "qtr q кв звітний_квартал report_quarter reporting_quarter"),
    MONTH("period_month", "month місяць"),
    PERIOD(
            "period період",
            "звітний_період reporting_period report_period period_end report_date reporting_date balance_date as_of as_at звітна_дата дата_балансу станом_на период"),
    /** Gives the period only where nothing else does, since it may as well be the day of filing. */
    DATE("", "date дата"),
    NAME(
            "company_name назва full_name",
            "назва_підприємства найменування_підприємства назва_компанії повна_назва hname firm_name підприємство company найменування name"),
    KVED("kved квед", "код_квед за_квед kved_code hkved firm_kved nace"),
    REVISION("revision", "c_doc_type ревізія номер_уточнення"),
    FILED_AT("filed_at d_get", "d_fill filing_date дата_подання подано"),
    WITHDRAWN("withdrawn", "відкликано"),
    UNIT("", "unit units одиниця одиниця_виміру"),
    LINE("line код_рядка line_code", "code_line row_code код_строки рядок код_статті code код");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[ _.:*-]+");
    private static final Set<String> KNOWN =
            Arrays.stream(values()).flatMap(heading -> heading.names.stream()).collect(Collectors.toSet());

    @SuppressWarnings("ImmutableEnumChecker") // Both lists are unmodifiable.
    private final List<String> own;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> names;

    /** One of its other names counts only where no column has one of its own, and the earlier before the later. */
    Heading(String own, String others) {
        this.own = new Scanner(own).tokens().toList();
        this.names = new Scanner(own + " " + others).tokens().toList();
    }

    /** One spelling for any letter case, and for spaces, hyphens or underscores. */
    static String normal(String text) {
        return BETWEEN_WORDS.matcher(Cells.plain(text)).replaceAll(" ").strip().replace(' ', '_');
    }

    static boolean isKnown(String text) {
        return text.length() < 50 && KNOWN.contains(normal(text));
    }

    boolean goesBy(String text) {
        return names.contains(normal(text));
    }

    boolean isOwnName(String text) {
        return own.contains(normal(text));
    }

    /** The column of each heading that a row has. */
    static Map<Heading, Integer> columns(List<String> cells) throws Unreadable {
        List<String> normal = cells.stream().map(Heading::normal).toList();
        Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
        for (Heading heading : values()) {
            for (String name : heading.names) {
                int at = normal.indexOf(name);
                Integer earlier = columns.get(heading);
                if (at < 0 || (earlier == null ? columns.containsValue(at) : !heading.isOwnName(name))) {
                    continue;
                }
                int twin = earlier == null ? normal.lastIndexOf(name) : earlier;
                if (twin != at && heading.isOwnName(name)) {
                    throw twins(twin, at, cells);
                }
                columns.put(heading, at);
            }
        }
        return columns;
    }

    static Unreadable twins(int one, int other, List<String> cells) {
        return new Unreadable("columns " + (Math.min(one, other) + 1) + " and " + (Math.max(one, other) + 1) + ", "
                + Excerpt.of(cells.get(Math.min(one, other))) + " and " + Excerpt.of(cells.get(Math.max(one, other)))
                + ", mean the same");
    }
}
