package org.solvencywatch.files;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;

/** How one file writes its numbers and dates. It is shown them all first, and only then asked to read any. */
final class Notation {
    private final @Nullable DecimalMark given;
    private long points;
    private long commas;
    private boolean pointsInGroups;
    private @Nullable String onePoint;
    private final Set<Dates.Order> orders = EnumSet.noneOf(Dates.Order.class);

    Notation(@Nullable DecimalMark given) {
        this.given = given;
    }

    /** For XML and JSON, which have a decimal point of their own: the flag counts only where a comma occurs. */
    static Notation ofDocument(List<String> amounts, @Nullable DecimalMark given) {
        Notation notation = new Notation(
                amounts.stream().anyMatch(cell -> cell.contains(",") && Numeral.of(cell) != null) ? given : null);
        amounts.forEach(notation::seeAmount);
        return notation;
    }

    void seeAmount(String cell) {
        Numeral numeral = cell.indexOf('.') < 0 && cell.indexOf(',') < 0 ? null : Numeral.of(cell);
        switch (numeral == null ? Numeral.Shape.WHOLE : numeral.shape()) {
            case POINT -> points++;
            case COMMA -> commas++;
            case POINTS_IN_GROUPS -> {
                commas++;
                pointsInGroups = true;
            }
            case ONE_POINT -> onePoint = cell;
            case WHOLE, ONE_COMMA -> {}
        }
    }

    void seeDate(String cell) {
        Dates.Order order = Dates.orderShownBy(cell);
        if (order != null) {
            orders.add(order);
        }
    }

    /** Null unless the file's dates with slashes show one order, and one only. */
    Dates.@Nullable Order dateOrder() {
        return orders.size() == 1 ? orders.iterator().next() : null;
    }

    /** Points seldom group digits in Ukraine, so {@code 1.234} alone is a fraction; this is what to say of that. */
    @Nullable
    String assumption() {
        return given == null && points == 0 && commas == 0 && onePoint != null
                ? "the point in " + Excerpt.of(onePoint)
                        + " is taken as a decimal one; if it groups thousands, give --decimal comma"
                : null;
    }

    static Numeral numeral(String what, String cell) throws Unreadable {
        Numeral numeral = Numeral.of(cell);
        if (numeral == null) {
            throw Unreadable.value(
                    what,
                    cell,
                    cell.startsWith("=") ? "a number: the formula was saved without its value" : "a number");
        }
        return numeral;
    }

    BigDecimal amount(String what, String cell) throws Unreadable {
        return value(what, cell, numeral(what, cell), false);
    }

    /** {@code typed} is for a cell that a workbook holds as a number. */
    BigDecimal value(String what, String cell, Numeral numeral, boolean typed) throws Unreadable {
        if (typed) {
            return numeral.value(DecimalMark.POINT);
        }
        DecimalMark mark = given != null ? given : commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
        boolean settled = given != null || (points > 0) != (commas > 0);
        String fault = switch (numeral.shape()) {
            case WHOLE -> null;
            case POINT -> mark == DecimalMark.POINT ? null : against(mark);
            case COMMA, POINTS_IN_GROUPS -> mark == DecimalMark.COMMA ? null : against(mark);
            case ONE_COMMA -> settled ? null : eitherWay(numeral);
            case ONE_POINT ->
                mark == DecimalMark.POINT || given != null || (settled && pointsInGroups) ? null : eitherWay(numeral);
        };
        if (fault != null) {
            throw new Unreadable(what + " is " + Excerpt.of(cell) + ", " + fault);
        }
        return numeral.value(mark);
    }

    private String against(DecimalMark mark) {
        return given != null ? "but --decimal is " + mark : "but the file's other numbers have a decimal " + mark;
    }

    private static String eitherWay(Numeral numeral) {
        return "which is ambiguous: " + numeral.value(DecimalMark.POINT) + " with --decimal point, "
                + numeral.value(DecimalMark.COMMA) + " with --decimal comma";
    }
}
