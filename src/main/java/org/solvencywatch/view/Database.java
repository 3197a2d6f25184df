package org.solvencywatch.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.state.StateOutput;
import org.solvencywatch.wire.Unavailable;
import org.sqlite.SQLiteConfig;

/** The file, with its one writer. Each read has a connection of its own, and so sees one moment. */
final class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final String SCHEMA = schema();
    /** All that stored rows are laid out by. A file with another layout is rebuilt. */
    private static final String LAYOUT = UUID.nameUUIDFromBytes(
                    (SCHEMA + Measures.LAYOUT + Listings.LAYOUT + StateOutput.FORMAT).getBytes(UTF_8))
            .toString();

    final Packing packing = new Packing();
    private final ReadWriteLock replacing = new ReentrantReadWriteLock();
    private final Path file;
    private @Nullable Sql writer;
    private volatile boolean damaged;

    Database(Path file) {
        this.file = file;
        try {
            writer().commit();
        } catch (Sql.Failure e) {
            if (!e.damaged) {
                throw new Unavailable("the read model " + file + " cannot be opened", e);
            }
            startAfresh("it is damaged");
        }
        if (!writer().first("SELECT layout FROM about", row -> row.getString(1)).equals(Optional.of(LAYOUT))) {
            startAfresh("another release wrote it");
        }
    }

    <T> T read(Function<Sql, T> query) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Lock shared = replacing.readLock();
        shared.lock();
        try (Sql sql = connect(config)) {
            return query.apply(sql);
        } catch (Sql.Failure e) {
            noteDamage(e);
            throw new Unavailable("the read model cannot be read", e);
        } finally {
            shared.unlock();
        }
    }

    void visit(Consumer<Sql> query) {
        read(sql -> {
            query.accept(sql);
            return true;
        });
    }

    /** One transaction. For one thread, as are the methods below. */
    void write(Consumer<Sql> change) {
        try {
            change.accept(writer());
            writer().commit();
        } catch (RuntimeException e) {
            noteDamage(e);
            close();
            packing.forget();
            throw e;
        }
    }

    /** Why the file has to be replaced; null where it does not. */
    @Nullable
    String fault() {
        return damaged ? "it is damaged" : Files.exists(file) ? null : "it was deleted";
    }

    void startAfresh(String why) {
        LOG.info("Rebuilding the read model, because {}", why);
        Lock alone = replacing.writeLock();
        alone.lock();
        try {
            close();
            for (String ending : List.of("-wal", "-shm", "")) {
                Files.deleteIfExists(file.resolveSibling(file.getFileName() + ending));
            }
            packing.forget();
            damaged = false;
            writer().commit();
        } catch (IOException e) {
            throw new Unavailable("the read model " + file + " cannot be replaced", e);
        } finally {
            alone.unlock();
        }
    }

    private void noteDamage(RuntimeException e) {
        if (e instanceof Sql.Failure failure && failure.damaged) {
            damaged = true;
        }
    }

    private Sql writer() {
        if (writer != null) {
            return writer;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw new Unavailable("the folder of the read model " + file + " cannot be made", e);
        }
        SQLiteConfig config = new SQLiteConfig();
        // A page of half this size holds one assessment, and wastes a third of itself.
        config.setPageSize(8192);
        // A power cut can lose the last transactions, but their offsets go with them.
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setCacheSize(-96 * 1024);
        config.setJournalSizeLimit(128 << 20);
        config.setGetGeneratedKeys(false);
        Sql sql = connect(config, "journal_mode = WAL", "wal_autocheckpoint = 8000");
        writer = sql;

        if (sql.count("sqlite_schema WHERE name = 'about'") == 0) {
            Stream.of(SCHEMA.split(";\n", -1))
                    .filter(statement -> !statement.isBlank())
                    .forEach(sql::run);
            sql.run("INSERT INTO about VALUES (?, ?)", LAYOUT, System.currentTimeMillis());
        }
        return sql;
    }

    private Sql connect(SQLiteConfig config, String... pragmas) {
        try {
            // As a URI, because the driver reads what follows a question mark in a plain path as settings.
            return new Sql(config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString()), pragmas);
        } catch (SQLException e) {
            throw new Sql.Failure(e);
        }
    }

    private static String schema() {
        try (InputStream text = requireNonNull(Database.class.getResourceAsStream("/view/schema.sql"))) {
            return new String(text.readAllBytes(), UTF_8).replace("\r", "").replaceAll("(?m)^--.*\n", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        Sql open = writer;
        writer = null;
        if (open != null) {
            open.close();
        }
    }
}
