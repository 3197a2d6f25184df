package org.solvencywatch.view;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.wire.Topic;

/** Alerts, warnings and rejections as plain JSON, the newest first. */
public final class Journal {
    private static final int KEY_LENGTH = 100;

    private final Database database;

    Journal(Database database) {
        this.database = database;
    }

    public Slice<ObjectNode> alerts(
            @Nullable CompanyId company, Set<Alert.Kind> kinds, Set<Standing> levels, Slice.Window window) {
        Where where = new Where()
                .anyOf("kind = ?", kinds.stream().map(Enum::name))
                .anyOf("level = ?", levels.stream().map(Enum::name));
        return events(Topic.ALERTS, company, where, window);
    }

    public Slice<ObjectNode> warnings(@Nullable CompanyId company, Slice.Window window) {
        return events(Topic.WARNINGS, company, new Where(), window);
    }

    /** Without their original bytes, which stay on the topic. */
    public Slice<ObjectNode> rejections(Set<Reason> reasons, Slice.Window window) {
        Where where = new Where().anyOf("reason = ?", reasons.stream().map(Enum::name));
        Sql.RowReader<ObjectNode> reader = row -> JsonNodeFactory.instance
                .objectNode()
                .put("reason", row.getString("reason"))
                .put("message", row.getString("message"))
                .put("key", row.getString("key"))
                .put("source_topic", row.getString("source_topic"))
                .put("source_partition", row.getInt("source_partition"))
                .put("source_offset", row.getLong("source_offset"))
                .put("rejected_at", Instant.ofEpochMilli(row.getLong("at")).toString())
                .put("rules_version", row.getString("rules_version"));
        return database.read(sql -> slice(sql, "rejections", where, "at DESC, source_offset DESC", reader, window));
    }

    private Slice<ObjectNode> events(Topic topic, @Nullable CompanyId company, Where where, Slice.Window window) {
        where.and("company = ?", company == null ? null : company.value());
        // The clocks of two processors can disagree, and a company's own count cannot.
        String order = company == null ? "at DESC, company DESC, sequence DESC" : "sequence DESC";
        return database.read(sql -> slice(
                sql,
                topic.suffix(),
                where,
                order,
                row -> database.packing
                        .unpack(sql, topic, row.getBytes("event"))
                        .put(
                                "published_at",
                                Instant.ofEpochMilli(row.getLong("at")).toString()),
                window));
    }

    private static Slice<ObjectNode> slice(
            Sql sql, String table, Where where, String order, Sql.RowReader<ObjectNode> reader, Slice.Window window) {
        return Slice.of(
                sql.list(
                        "SELECT * FROM " + table + where.clause() + " ORDER BY " + order + Where.limit(window),
                        reader,
                        where.values()),
                window,
                () -> sql.count(table + where.clause(), where.values()));
    }

    static void addAlert(Sql sql, long at, GenericRecord event, byte[] packed) {
        sql.run(
                "INSERT INTO alerts VALUES (?, ?, ?, ?, ?, ?)",
                at,
                company(event).value(),
                event.get("sequence"),
                event.get("kind").toString(),
                event.get("level").toString(),
                packed);
    }

    static void addWarning(Sql sql, long at, GenericRecord event, byte[] packed) {
        CompanyId company = company(event);
        sql.run("INSERT INTO warnings VALUES (?, ?, ?, ?)", at, company.value(), event.get("sequence"), packed);
        Listings.raise(
                sql,
                company,
                ((List<?>) event.get("active")).stream().map(Object::toString).toList());
    }

    static void addRejection(Sql sql, @Nullable String key, GenericRecord event) {
        sql.run(
                "INSERT INTO rejections VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                event.get("rejected_at"),
                event.get("reason").toString(),
                event.get("message").toString(),
                key == null ? null : Excerpt.oneLine(Excerpt.cut(key, KEY_LENGTH)),
                event.get("source_topic").toString(),
                event.get("source_partition"),
                event.get("source_offset"),
                event.get("rules_version").toString());
    }

    /** They are kept for as long as their topic keeps them by default. */
    static void dropOldRejections(Sql sql, Instant now) {
        sql.run(
                "DELETE FROM rejections WHERE at < ?",
                now.minus(Topic.REJECTIONS_KEPT).toEpochMilli());
    }

    private static CompanyId company(GenericRecord event) {
        return new CompanyId(event.get("company_id").toString());
    }
}
