package org.solvencywatch.files.cell;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** The columns of a table other than its amounts, each with the headings that name it. */
public enum HeaderField {
    COMPANY(
            "company_id edrpou єдрпоу tin",
            "код_єдрпоу код_за_єдрпоу за_єдрпоу єдрпоу_код edrpou_code егрпоу едрпоу код_підприємства ідентифікаційний_код firm_edrpou htin company_code company підприємство"),
    YEAR("year рік period_year", "звітний_рік report_year reporting_year fiscal_year год"),
    QUARTER("quarter квартал", "qtr q кв звітний_квартал report_quarter reporting_quarter"),
    MONTH("period_month", "month місяць"),
    PERIOD(
            "period період",
            "звітний_період reporting_period report_period period_end report_date reporting_date balance_date as_of as_at звітна_дата дата_балансу станом_на период dget"),
    /** Gives the period only where nothing else does, since it may be the day of filing instead. */
    DATE("", "date дата"),
    NAME(
            "company_name назва full_name",
            "назва_підприємства найменування_підприємства назва_компанії повна_назва hname firm_name підприємство company найменування name"),
    KVED("kved квед", "код_квед за_квед kved_code hkved firm_kved nace"),
    REVISION("revision", "c_doc_type ревізія номер_уточнення"),
    FILED_AT("filed_at d_get", "d_fill doc_date filing_date дата_подання подано"),
    WITHDRAWN("withdrawn", "відкликано"),
    UNIT("", "unit units одиниця одиниця_виміру"),
    LINE("line код_рядка line_code", "code_line row_code код_строки рядок код_статті code код tag тег");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[ _.:*-]+");
    private static final Set<String> KNOWN =
            Arrays.stream(values()).flatMap(heading -> heading.names.stream()).collect(Collectors.toSet());

    /** Each heading by its joined-up spelling. DGet, a vendor's end of the period, is not the Tax Service's D_GET. */
    private static final Map<String, String> BY_JOINED = KNOWN.stream()
            .filter(name -> !name.equals("d_get"))
            .collect(Collectors.toMap(name -> name.replace("_", ""), name -> name));

    @SuppressWarnings("ImmutableEnumChecker") // Both lists are unmodifiable.
    private final List<String> own;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> names;

    /** {@code own} are unambiguous headings. One of {@code others} counts only without those, the earliest first. */
    HeaderField(String own, String others) {
        this.own = new Scanner(own).tokens().toList();
        this.names = new Scanner(own + " " + others).tokens().toList();
    }

    /** Normalises a heading: lower case, with underscores between words. */
    public static String normal(String text) {
        return BETWEEN_WORDS
                .matcher(CellParser.plain(text))
                .replaceAll(" ")
                .strip()
                .replace(' ', '_');
    }

    /** A heading in lower case, with nothing between its words. */
    public static String joined(String text) {
        return normal(text).replace("_", "");
    }

    /** The listed spelling of a normalised heading whose words may be joined up, as in PeriodMonth. */
    private static String listed(String normal) {
        return KNOWN.contains(normal) ? normal : BY_JOINED.getOrDefault(normal.replace("_", ""), normal);
    }

    public static boolean isKnown(String text) {
        return text.length() < 50 && KNOWN.contains(listed(normal(text)));
    }

    /** What it holds, inside a sentence. */
    public Text noun() {
        return Text.of(
                name().toLowerCase(Locale.ROOT),
                switch (this) {
                    case COMPANY -> "код підприємства";
                    case YEAR -> "рік";
                    case QUARTER -> "квартал";
                    case MONTH -> "місяць";
                    case PERIOD -> "період";
                    case DATE -> "дата";
                    case NAME -> "назва підприємства";
                    case KVED -> "код КВЕД";
                    case REVISION -> "номер уточнення";
                    case FILED_AT -> "дата подання";
                    case WITHDRAWN -> "ознака відкликання";
                    case UNIT -> "одиниця виміру";
                    case LINE -> "код рядка";
                });
    }

    /** Names its value in a table's title. */
    public Text inTitle() {
        return Text.of("the title's {}", "{} у заголовку", noun());
    }

    public boolean goesBy(String text) {
        return names.contains(listed(normal(text)));
    }

    public boolean isOwnName(String text) {
        return own.contains(listed(normal(text)));
    }

    /** The column of each heading that a row has. */
    public static Map<HeaderField, Integer> columns(List<String> cells) throws UnreadableException {
        List<String> written = cells.stream().map(HeaderField::normal).toList();
        List<String> listed = written.stream().map(HeaderField::listed).toList();
        Map<HeaderField, Integer> columns = new EnumMap<>(HeaderField.class);
        for (HeaderField heading : values()) {
            // Beside "edrpou", a "CompanyId" is some database's own number.
            List<String> normal = heading.own.stream().anyMatch(written::contains) ? written : listed;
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

    public static UnreadableException twins(int one, int other, List<String> cells) {
        return new UnreadableException(
                "columns {} and {}, {} and {}, mean the same",
                "стовпці {} і {} ({} і {}) означають те саме",
                Math.min(one, other) + 1,
                Math.max(one, other) + 1,
                SafeText.quote(cells.get(Math.min(one, other))),
                SafeText.quote(cells.get(Math.max(one, other))));
    }
}
