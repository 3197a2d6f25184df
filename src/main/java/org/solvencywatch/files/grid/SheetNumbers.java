package org.solvencywatch.files.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import org.solvencywatch.files.cell.DateParser;
import org.solvencywatch.filing.SafeText;

/** Turns the numbers that workbooks store into text, and tells the formats that show them as dates. */
final class SheetNumbers {
    private static final int DAYS_TO_1904 = 1462;
    private static final int LAST_DAY = 2_958_465;

    /** A spreadsheet shows 15 digits; any after those are floating-point noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private SheetNumbers() {}

    static String plain(BigDecimal number) {
        return number.round(SHOWN).stripTrailingZeros().toPlainString();
    }

    static boolean isDay(double serial) {
        return serial > 0 && serial < LAST_DAY;
    }

    /** A date stays a date: a spreadsheet turns a typed 1.5 into 1 May, which must not be read as 45778. */
    static String date(double serial, boolean from1904) {
        return date(DateParser.ofSerial(serial + (from1904 ? DAYS_TO_1904 : 0)).toString());
    }

    /** Drops the time of an ISO date and time, if it is midnight. */
    static String date(String iso) {
        return iso.replaceFirst("T00:00(?::00)?$", "");
    }

    static boolean isBuiltInDate(int format) {
        return (format >= 14 && format <= 17) || format == 22;
    }

    static boolean showsDate(String format) {
        return SafeText.cut(format, 255)
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "")
                .matches("(?is).*(?:[dy]|mmm).*");
    }
}
