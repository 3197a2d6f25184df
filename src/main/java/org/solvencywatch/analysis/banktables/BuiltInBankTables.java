package org.solvencywatch.analysis.banktables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Loads the central bank's tables that ship inside the jar. */
public final class BuiltInBankTables {
    public static final String FILE = load();
    public static final BankTables TABLES = BankTablesReader.read(FILE);

    private BuiltInBankTables() {}

    private static String load() {
        try (InputStream in = requireNonNull(BuiltInBankTables.class.getResourceAsStream("/nbu-351.txt"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
