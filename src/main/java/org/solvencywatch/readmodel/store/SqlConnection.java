package org.solvencywatch.readmodel.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** A SQLite connection for one thread, always inside a transaction. Values are bound as parameters only. */
public final class SqlConnection implements AutoCloseable {
    /** Reads the current row. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Processes the current row. */
    public interface RowConsumer {
        void take(ResultSet row) throws SQLException;
    }

    /** An unchecked SQLException that knows whether the file is corrupt. */
    public static final class SqliteException extends RuntimeException {
        final boolean damaged;

        SqliteException(SQLException cause) {
            super(cause.getMessage(), cause);
            damaged = cause.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                    || cause.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
        }
    }

    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private final Map<String, String> inserts = new HashMap<>();
    private final Connection connection;

    /** The pragmas are run in order, before the first transaction. */
    SqlConnection(Connection connection, String... pragmas) throws SQLException {
        this.connection = connection;
        try {
            runPragmas(pragmas);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    public void run(String sql, @Nullable Object... values) {
        unchecked(() -> bind(sql, values).executeUpdate());
    }

    /** Adds a row with a value for each of the table's columns. */
    public void insert(String table, @Nullable Object... values) {
        run(
                inserts.computeIfAbsent(
                        table, absent -> "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(values.length - 1) + ")"),
                values);
    }

    public void each(String sql, RowConsumer taker, @Nullable Object... values) {
        try (ResultSet rows = bind(sql, values).executeQuery()) {
            while (rows.next()) {
                taker.take(rows);
            }
        } catch (SQLException e) {
            throw new SqliteException(e);
        }
    }

    public <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... values) {
        List<T> all = new ArrayList<>();
        each(sql, row -> all.add(reader.read(row)), values);
        return all;
    }

    public <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... values) {
        try (ResultSet rows = bind(sql, values).executeQuery()) {
            return rows.next() ? Optional.of(reader.read(rows)) : Optional.empty();
        } catch (SQLException e) {
            throw new SqliteException(e);
        }
    }

    public long count(String fromAndWhere, @Nullable Object... values) {
        return list("SELECT count(*) FROM " + fromAndWhere, row -> row.getLong(1), values)
                .get(0);
    }

    /** Commits first, since these pragmas do not work inside a transaction. */
    void pragmas(String... pragmas) {
        unchecked(() -> runPragmas(pragmas));
    }

    private void runPragmas(String... pragmas) throws SQLException {
        connection.setAutoCommit(true);
        try (var statement = connection.createStatement()) {
            for (String pragma : pragmas) {
                statement.execute("PRAGMA " + pragma);
            }
        } finally {
            connection.setAutoCommit(false);
        }
    }

    void commit() {
        unchecked(connection::commit);
    }

    private interface JdbcCall {
        void run() throws SQLException;
    }

    private static void unchecked(JdbcCall call) {
        try {
            call.run();
        } catch (SQLException e) {
            throw new SqliteException(e);
        }
    }

    private PreparedStatement bind(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = prepared.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            prepared.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    /** Rolls back whatever was not committed. */
    @Override
    public void close() {
        unchecked(connection::close);
    }
}
