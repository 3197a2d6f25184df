package org.solvencywatch.filing;

/** An EDRPOU code, or any other short identifier that a filer uses for a company. */
public record CompanyId(String value) implements Comparable<CompanyId> {
    public static final int MAX_LENGTH = 32;
    private static final int EDRPOU_LENGTH = 8;

    public CompanyId {
        if (!isWellFormed(value)) {
            throw new IllegalArgumentException("not a company id: " + SafeText.quote(value));
        }
        // Spreadsheets drop the leading zeros of an EDRPOU code.
        if (value.length() < EDRPOU_LENGTH && isDigits(value)) {
            value = "0".repeat(EDRPOU_LENGTH - value.length()) + value;
        }
    }

    public static boolean isWellFormed(String text) {
        return !text.isEmpty()
                && text.length() <= MAX_LENGTH
                && (isDigits(text)
                        || text.chars()
                                .allMatch(c -> Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '-'));
    }

    /** Only eight-digit codes have a check digit; every other id passes. */
    public boolean failsCheckDigit() {
        return value.length() == EDRPOU_LENGTH && isDigits(value) && checkDigit(value) != value.charAt(7) - '0';
    }

    /** The eighth digit of the EDRPOU code that starts with these seven. */
    public static int checkDigit(String digits) {
        boolean rotated = digits.charAt(0) >= '3' && digits.charAt(0) <= '5';
        for (int extra = 0; extra <= 2; extra += 2) {
            int sum = 0;
            for (int i = 0; i < 7; i++) {
                int weight = rotated ? (i == 0 ? 7 : i) : i + 1;
                sum += (weight + extra) * (digits.charAt(i) - '0');
            }
            if (sum % 11 < 10) {
                return sum % 11;
            }
        }
        return 0;
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    @Override
    public int compareTo(CompanyId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
