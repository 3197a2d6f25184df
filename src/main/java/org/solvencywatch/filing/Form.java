package org.solvencywatch.filing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Scanner;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Text;

/** The three statements that a filing can carry, each with the lines that its national forms have. */
public enum Form {
    BALANCE("""
            1000 1001 1002 1005 1010 1011 1012 1015 1016 1017 1020 1021 1022 1030 1035 1036 1040 1045 1050 1060 1065
            1090 1095 1100 1101 1102 1103 1104 1110 1115 1120 1125 1130 1135 1136 1140 1145 1155 1160 1165 1166 1167
            1170 1180 1181 1182 1183 1184 1190 1195 1200 1300 1400 1401 1405 1410 1411 1412 1415 1420 1425 1430 1435
            1495 1500 1505 1510 1515 1520 1521 1525 1526 1530 1531 1532 1533 1534 1535 1540 1545 1595 1600 1605 1610
            1615 1620 1621 1625 1630 1635 1640 1645 1650 1660 1665 1670 1690 1695 1700 1800 1900"""),
    INCOME("""
            2000 2010 2011 2012 2013 2014 2050 2070 2090 2095 2105 2110 2111 2112 2120 2121 2122 2123 2130 2150 2160
            2165 2180 2181 2182 2190 2195 2200 2220 2240 2241 2250 2255 2270 2275 2280 2285 2290 2295 2300 2305 2310
            2350 2355 2400 2405 2410 2415 2445 2450 2455 2460 2465 2500 2505 2510 2515 2520 2550 2600 2605 2610 2615
            2650"""),
    CASH_FLOW("""
            3000 3005 3006 3010 3011 3015 3020 3025 3035 3040 3045 3050 3055 3095 3100 3105 3110 3115 3116 3117 3118
            3135 3140 3145 3150 3155 3190 3195 3200 3205 3215 3220 3225 3230 3235 3250 3255 3260 3270 3275 3280 3290
            3295 3300 3305 3310 3340 3345 3350 3355 3360 3365 3370 3375 3390 3395 3400 3405 3410 3415 3500 3505 3510
            3515 3520 3521 3522 3523 3524 3526 3540 3550 3551 3552 3553 3554 3556 3557 3560 3561 3562 3563 3564 3566
            3567 3570 3580 3585""");

    /** The lines that are printed in brackets, and count by their absolute value. */
    public static final Set<Integer> BRACKETED = Set.of(
            1002, 1012, 1425, 1430, 2050, 2095, 2130, 2150, 2165, 2180, 2195, 2250, 2255, 2270, 2285, 2295, 2355);

    /** Loans repaid, dividends and interest paid: the direct form has them positive, and the indirect one negative. */
    public static final Set<Integer> OUTFLOWS_OF_EITHER_SIGN = Set.of(3350, 3355, 3360);

    private static final int[] ALL_LINES =
            Stream.of(values()).flatMapToInt(form -> form.lines.stream()).toArray();
    static final int LINE_COUNT = ALL_LINES.length;
    private static final int[] INDEX_BY_CODE = IntStream.range(0, 4000)
            .map(code -> Arrays.binarySearch(ALL_LINES, code))
            .toArray();

    @SuppressWarnings("ImmutableEnumChecker") // Never changed after the constructor.
    private final BitSet lines = new BitSet();

    private final String field = name().toLowerCase(Locale.ROOT);

    Form(String codes) {
        new Scanner(codes).tokens().mapToInt(Integer::parseInt).forEach(lines::set);
    }

    /** A line's index among the lines of all three forms; negative for an unknown code. */
    static int indexOf(int code) {
        return code >= 0 && code < INDEX_BY_CODE.length ? INDEX_BY_CODE[code] : -1;
    }

    public boolean hasLine(int code) {
        return lines.get(code);
    }

    /** The statement's name in events and files: {@code balance}, {@code income} or {@code cash_flow}. */
    public String field() {
        return field;
    }

    /** Its name in a refusal or a rejection. */
    public Text text() {
        return Text.of(
                field,
                switch (this) {
                    case BALANCE -> "баланс";
                    case INCOME -> "звіт про фінансові результати";
                    case CASH_FLOW -> "звіт про рух грошових коштів";
                });
    }

    /** The statement that a four-digit code belongs to, by its first digit. */
    public static @Nullable Form ofLine(int code) {
        return switch (code / 1000) {
            case 1 -> BALANCE;
            case 2 -> INCOME;
            case 3 -> CASH_FLOW;
            default -> null;
        };
    }
}
