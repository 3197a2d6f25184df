package org.solvencywatch.view;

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

/** One connection, for one thread, always inside a transaction. Values go in as parameters only. */
final class Sql implements AutoCloseable {
    /** Reads the current row. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Takes the current row. */
    interface RowTaker {
        void take(ResultSet row) throws SQLException;
    }

    /** SQLite could not do it. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final boolean damaged;

        Failure(SQLException cause) {
            super(cause.getMessage(), cause);
            damaged = cause.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                    || cause.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
        }
    }

    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private final Connection connection;

    /** The pragmas are run in order, before the first transaction. */
    Sql(Connection connection, String... pragmas) throws SQLException {
        this.connection = connection;
        try (var statement = connection.createStatement()) {
            for (String pragma : pragmas) {
                statement.execute("PRAGMA " + pragma);
            }
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    void run(String sql, @Nullable Object... values) {
        try {
            bind(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    void each(String sql, RowTaker taker, @Nullable Object... values) {
        try (ResultSet rows = bind(sql, values).executeQuery()) {
            while (rows.next()) {
                taker.take(rows);
            }
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... values) {
        List<T> all = new ArrayList<>();
        each(sql, row -> all.add(reader.read(row)), values);
        return all;
    }

    <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... values) {
        return list(sql, reader, values).stream().findFirst();
    }

    long count(String fromAndWhere, @Nullable Object... values) {
        return list("SELECT count(*) FROM " + fromAndWhere, row -> row.getLong(1), values)
                .get(0);
    }

    void commit() {
        try {
            connection.commit();
        } catch (SQLException e) {
            throw new Failure(e);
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

    /** Drops what was not committed. */
    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }
}
