package org.solvencywatch.readmodel.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.state.StateEncoder;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.sqlite.SQLiteConfig;

/** The read model's SQLite file, with one writer. Each read has its own connection, and so a consistent snapshot. */
public final class SqliteDatabase implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SqliteDatabase.class);
    private static final String SCHEMA = schema();
    /** A hash of everything that the stored rows depend on. A file with another hash is rebuilt. */
    private static final String LAYOUT = UUID.nameUUIDFromBytes((SCHEMA
                            + RatioBlobCodec.LAYOUT
                            + WatchlistTable.LAYOUT
                            + SignalBits.LAYOUT
                            + WorseningSql.LAYOUT
                            + StateEncoder.FORMAT
                            + Rules.METHOD
                            + Stream.of(Topic.values())
                                    .map(topic -> SchemaNormalization.toParsingForm(topic.schema()))
                                    .toList())
                    .getBytes(UTF_8))
            .toString();

    public final EventCompressor compressor = new EventCompressor();
    private final ReadWriteLock replacing = new ReentrantReadWriteLock();
    private final Path file;
    private final Clock clock;
    private @Nullable SqlConnection writer;
    private volatile boolean damaged;
    private volatile int rebuilds;

    public SqliteDatabase(Path file, Clock clock) {
        this.file = file;
        this.clock = clock;
        try {
            writer().commit();
        } catch (SqlConnection.SqliteException e) {
            if (!e.damaged) {
                throw new UnavailableException("the read model " + file + " cannot be opened", e);
            }
            recreate("it is damaged");
        }
        if (!writer().first("SELECT layout FROM about", row -> row.getString(1)).equals(Optional.of(LAYOUT))) {
            recreate("another release wrote it");
        }
    }

    public <T> T read(Function<SqlConnection, T> query) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Lock shared = replacing.readLock();
        shared.lock();
        try (SqlConnection sql = connect(config)) {
            return query.apply(sql);
        } catch (SqlConnection.SqliteException e) {
            noteDamage(e);
            throw new UnavailableException("the read model cannot be read", e);
        } finally {
            shared.unlock();
        }
    }

    public void visit(Consumer<SqlConnection> query) {
        read(sql -> {
            query.accept(sql);
            return true;
        });
    }

    /** Runs one transaction. Only the writer's thread may call this and the methods below. */
    public void write(Consumer<SqlConnection> change) {
        try {
            change.accept(writer());
            writer().commit();
        } catch (RuntimeException e) {
            noteDamage(e);
            close();
            throw e;
        }
    }

    /** Moves the write-ahead log into the file and frees its space, unless a reader still needs it. */
    public void shrinkLog() {
        write(sql -> sql.pragmas("wal_checkpoint(TRUNCATE)"));
    }

    /** Why the file has to be replaced; null where it does not. */
    public @Nullable String fault() {
        return damaged ? "it is damaged" : Files.exists(file) ? null : "it was deleted";
    }

    /** How often the file has been replaced, so that a cache of its rows can tell that it is void. */
    public int rebuilds() {
        return rebuilds;
    }

    public void recreate(String why) {
        LOG.info("Rebuilding the read model, because {}", why);
        Lock alone = replacing.writeLock();
        alone.lock();
        try {
            close();
            for (String ending : List.of("-wal", "-shm", "")) {
                Files.deleteIfExists(file.resolveSibling(file.getFileName() + ending));
            }

            damaged = false;
            rebuilds = rebuilds() + 1;
            writer().commit();
        } catch (IOException e) {
            throw new UnavailableException("the read model " + file + " cannot be replaced", e);
        } finally {
            alone.unlock();
        }
    }

    private void noteDamage(RuntimeException e) {
        if (e instanceof SqlConnection.SqliteException failure && failure.damaged) {
            damaged = true;
        }
    }

    private SqlConnection writer() {
        if (writer != null) {
            return writer;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw new UnavailableException("the folder of the read model " + file + " cannot be made", e);
        }
        SQLiteConfig config = new SQLiteConfig();

        // A power cut can lose the last transactions, but also their offsets, so they are read again.
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setCacheSize(-96 * 1024);
        config.setJournalSizeLimit(128 << 20);
        config.setGetGeneratedKeys(false);
        // Only shrinkLog could wait for a reader, and it should not.
        config.setBusyTimeout(0);
        SqlConnection sql = connect(config, "journal_mode = WAL", "wal_autocheckpoint = 16000");
        writer = sql;

        if (sql.count("sqlite_schema WHERE name = 'about'") == 0) {
            Stream.of(SCHEMA.split(";\n", -1))
                    .filter(statement -> !statement.isBlank())
                    .forEach(sql::run);
            sql.run("INSERT INTO about VALUES (?, ?)", LAYOUT, clock.millis());
        }
        return sql;
    }

    private SqlConnection connect(SQLiteConfig config, String... pragmas) {
        try {
            // As a URI, because the driver reads what follows a question mark in a plain path as settings.
            return new SqlConnection(
                    config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString()), pragmas);
        } catch (SQLException e) {
            throw new SqlConnection.SqliteException(e);
        }
    }

    private static String schema() {
        try (InputStream text = requireNonNull(SqliteDatabase.class.getResourceAsStream("/readmodel/schema.sql"))) {
            return new String(text.readAllBytes(), UTF_8).replace("\r", "").replaceAll("(?m)^--.*\n", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        SqlConnection open = writer;
        writer = null;
        compressor.reset();
        if (open != null) {
            open.close();
        }
    }
}
