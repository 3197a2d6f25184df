package org.solvencywatch.files.cell;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Infers a file's decimal mark and date order. It must see every value before it parses any. */
public final class FileNotation {
    private final @Nullable DecimalMark given;
    private final OptionNaming naming;
    private long points;
    private long commas;
    private boolean pointsInGroups;
    private boolean wholeUnits;
    private boolean officialForm;
    private boolean someWhole;
    private @Nullable String oneComma;
    private @Nullable String onePoint;
    private final Set<DateParser.Order> orders = EnumSet.noneOf(DateParser.Order.class);

    public FileNotation(@Nullable DecimalMark given, OptionNaming naming) {
        this.given = given;
        this.naming = naming;
    }

    /** For XML and JSON, which have a decimal point of their own: the flag counts only where a comma occurs. */
    public static FileNotation ofDocument(List<String> amounts, ReadOptions options) {
        FileNotation notation = new FileNotation(
                amounts.stream().anyMatch(cell -> cell.contains(",") && WrittenNumber.of(cell) != null)
                        ? options.decimal()
                        : null,
                options.naming());
        amounts.forEach(notation::seeAmount);
        return notation;
    }

    /** The title says that amounts have no decimals, or one. So three digits after a mark are a group. */
    public void seeWholeUnits() {
        wholeUnits = true;
    }

    /** No official form has three decimals, though only Form 1 says so. */
    public void seeOfficialForm() {
        officialForm = true;
    }

    public void seeAmount(String cell) {
        someWhole |= officialForm && !someWhole && cell.matches("[-( ]*[1-9][0-9]*[) ]*");
        WrittenNumber numeral = cell.indexOf('.') < 0 && cell.indexOf(',') < 0 ? null : WrittenNumber.of(cell);
        switch (numeral == null ? WrittenNumber.Shape.WHOLE : numeral.shape()) {
            case POINT -> points++;
            case COMMA -> commas++;
            case POINTS_IN_GROUPS -> {
                commas++;
                pointsInGroups = true;
            }
            case ONE_POINT -> onePoint = cell;
            case ONE_COMMA -> oneComma = cell;
            case WHOLE -> {}
        }
    }

    public void seeDate(String cell) {
        DateParser.Order order = DateParser.orderShownBy(cell);
        if (order != null) {
            orders.add(order);
        }
    }

    /** Null unless the file's dates with slashes show one order, and one only. */
    public DateParser.@Nullable Order dateOrder() {
        return orders.size() == 1 ? orders.iterator().next() : null;
    }

    /** A note for the user where {@code 1.234} was read one way on little evidence; else null. */
    public @Nullable Text assumption() {
        String grouped = oneComma != null ? oneComma : onePoint;
        if (marksGroup()) {
            return wholeUnits || grouped == null
                    ? null
                    : Text.of(
                            "{} is taken as a whole number, as the form's amounts are; if it is a fraction, {}",
                            "{} прочитано як ціле число, як і решту сум форми; якщо це дріб, {}",
                            SafeText.quote(grouped),
                            naming.askFor(TableOption.DECIMAL));
        }
        return given == null && points == 0 && commas == 0 && onePoint != null
                ? Text.of(
                        "the point in {} is taken as a decimal one; if it groups thousands, {}",
                        "крапку в {} прочитано як десятковий знак; якщо вона відділяє тисячі, {}",
                        SafeText.quote(onePoint),
                        naming.askForDecimalComma())
                : null;
    }

    public static WrittenNumber numeral(Text what, String cell) throws UnreadableException {
        WrittenNumber numeral = WrittenNumber.of(cell);
        if (numeral == null) {
            throw cell.startsWith("=")
                    ? UnreadableException.value(
                            what,
                            cell,
                            "a number: the formula was saved without its value",
                            "число: формулу збережено без її значення")
                    : UnreadableException.value(what, cell, "a number", "число");
        }
        return numeral;
    }

    public BigDecimal amount(Text what, String cell) throws UnreadableException {
        return value(what, cell, numeral(what, cell), false);
    }

    /** {@code typed} is for a cell that a workbook holds as a number. */
    public BigDecimal value(Text what, String cell, WrittenNumber numeral, boolean typed) throws UnreadableException {
        if (typed) {
            return numeral.value(DecimalMark.POINT);
        }
        if (marksGroup() && numeral.shape() != WrittenNumber.Shape.WHOLE) {
            return numeral.value(
                    numeral.shape() == WrittenNumber.Shape.ONE_POINT ? DecimalMark.COMMA : DecimalMark.POINT);
        }
        DecimalMark mark = given != null ? given : commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
        boolean settled = given != null || (points > 0) != (commas > 0);
        Text fault = switch (numeral.shape()) {
            case WHOLE -> null;
            case POINT -> mark == DecimalMark.POINT ? null : against(mark);
            case COMMA, POINTS_IN_GROUPS -> mark == DecimalMark.COMMA ? null : against(mark);
            case ONE_COMMA -> settled ? null : eitherWay(numeral);
            case ONE_POINT ->
                mark == DecimalMark.POINT || given != null || (settled && (pointsInGroups || wholeUnits))
                        ? null
                        : eitherWay(numeral);
        };
        if (fault != null) {
            throw new UnreadableException("{} is {}, {}", "{}: вказано {}, {}", what, SafeText.quote(cell), fault);
        }
        return numeral.value(mark);
    }

    /** Section IV of Form 2 is in hryvnias with kopecks, and is often typed with another mark than the rest. */
    public BigDecimal perShare(Text what, String cell, WrittenNumber numeral, boolean typed)
            throws UnreadableException {
        boolean comma = numeral.shape() == WrittenNumber.Shape.COMMA;
        return given == null && (comma || numeral.shape() == WrittenNumber.Shape.POINT)
                ? numeral.value(comma ? DecimalMark.COMMA : DecimalMark.POINT)
                : value(what, cell, numeral, typed);
    }

    /** Whether {@code 6,954} and {@code 6.954} are both 6954, since nothing shows a decimal mark. */
    private boolean marksGroup() {
        return given == null && points == 0 && commas == 0 && (wholeUnits || (officialForm && someWhole));
    }

    private Text against(DecimalMark mark) {
        return given != null
                ? Text.of(
                        "but {} is {}",
                        "але {} визначає, що десятковий знак — {}",
                        naming.name(TableOption.DECIMAL),
                        mark.text())
                : Text.of(
                        "but the file's other numbers have a decimal {}",
                        "але в інших числах файлу десятковий знак — {}",
                        mark.text());
    }

    private Text eitherWay(WrittenNumber numeral) {
        return Text.of(
                "which is ambiguous: {}",
                "і це можна прочитати як {}",
                naming.eitherMark(shown(numeral.value(DecimalMark.POINT)), shown(numeral.value(DecimalMark.COMMA))));
    }

    /** Not grouped in English, where the comma of a group is the very thing in doubt. */
    private static Text shown(BigDecimal value) {
        return Text.of(value.toString(), NumberText.of(value).in(Language.UK));
    }
}
