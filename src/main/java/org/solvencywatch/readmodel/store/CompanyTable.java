package org.solvencywatch.readmodel.store;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;

/** Writes the {@code companies} table, which numbers the companies and keeps what outlasts their periods. */
public final class CompanyTable {
    /** Unicode puts ґ, є, і and ї after я. */
    private static final String ALPHABET = "абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя";

    static final String NEXT_VERSION = "version = (SELECT max(version) + 1 FROM companies)";
    private static final int FIRST_CYRILLIC = 0x80;
    private static final int LETTERS_ORDERED = 120;

    /** {@code signals} are those that the company's warnings left raised; null where it has had no warning. */
    public record Row(int number, @Nullable List<String> signals, boolean isNew) {}

    private CompanyTable() {}

    public static Row findOrAdd(SqlConnection sql, CompanyId company) {
        return sql.first(
                        "SELECT number, signals FROM companies WHERE company = ?",
                        row -> {
                            String signals = row.getString(2);
                            return new Row(
                                    row.getInt(1), signals == null ? null : WatchlistTable.signals(signals), false);
                        },
                        company.value())
                .or(() -> sql.first(
                        "INSERT INTO companies (company) VALUES (?) RETURNING number",
                        row -> new Row(row.getInt(1), null, true),
                        company.value()))
                .orElseThrow();
    }

    /** Notes that the company's present row has changed. */
    static void changed(SqlConnection sql, int number, @Nullable String name, @Nullable String signals) {
        sql.run(
                "UPDATE companies SET name_order = ?, signals = ?, " + NEXT_VERSION + " WHERE number = ?",
                name == null ? null : orderOf(name),
                signals,
                number);
    }

    static void setSignals(SqlConnection sql, CompanyId company, String signals) {
        sql.run("UPDATE companies SET signals = ?, " + NEXT_VERSION + " WHERE company = ?", signals, company.value());
    }

    /** Bytes that sort as the name does: in any letter case, without punctuation, and Latin before Cyrillic. */
    private static byte[] orderOf(String name) {
        ByteArrayOutputStream key = new ByteArrayOutputStream();
        name.strip()
                .toLowerCase(Locale.ROOT)
                .chars()
                .filter(letter -> letter == ' ' || (Character.isLetterOrDigit(letter) && letter != 'ʼ'))
                .limit(LETTERS_ORDERED)
                .forEach(letter -> {
                    int place = ALPHABET.indexOf(letter);
                    key.write(place >= 0 ? FIRST_CYRILLIC + place : Math.min(letter, FIRST_CYRILLIC - 1));
                });
        return key.toByteArray();
    }
}
