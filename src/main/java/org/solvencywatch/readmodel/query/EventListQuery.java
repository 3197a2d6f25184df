package org.solvencywatch.readmodel.query;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.wire.Topic;

/** Lists alerts, warnings and rejections as plain JSON, the newest first. */
public record EventListQuery(SqliteDatabase database) {

    public ResultPage<ObjectNode> alerts(
            @Nullable CompanyId company, Set<Alert.Kind> kinds, Set<Standing> levels, ResultPage.PageRequest window) {
        var where = new WhereClause()
                .anyOf("kind = ?", kinds.stream().map(Enum::name))
                .anyOf("level = ?", levels.stream().map(Enum::name));
        return events(Topic.ALERTS, company, where, window);
    }

    public ResultPage<ObjectNode> warnings(@Nullable CompanyId company, ResultPage.PageRequest window) {
        return events(Topic.WARNINGS, company, new WhereClause(), window);
    }

    /** Without their original bytes, which stay on the topic. */
    public ResultPage<ObjectNode> rejections(Set<RejectionReason> reasons, ResultPage.PageRequest window) {
        var where = new WhereClause().anyOf("reason = ?", reasons.stream().map(Enum::name));
        SqlConnection.RowReader<ObjectNode> reader = row -> JsonNodeFactory.instance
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

    private ResultPage<ObjectNode> events(
            Topic topic, @Nullable CompanyId company, WhereClause where, ResultPage.PageRequest window) {
        where.and("company = ?", company == null ? null : company.value());
        // One company's events are ordered by sequence, because two processors' clocks can disagree.
        String order = company == null ? "at DESC, company DESC, sequence DESC" : "sequence DESC";
        return database.read(sql -> slice(
                sql,
                topic.suffix(),
                where,
                order,
                row -> database.compressor
                        .decompress(sql, topic, row.getBytes("event"))
                        .put(
                                "published_at",
                                Instant.ofEpochMilli(row.getLong("at")).toString()),
                window));
    }

    private static ResultPage<ObjectNode> slice(
            SqlConnection sql,
            String table,
            WhereClause where,
            String order,
            SqlConnection.RowReader<ObjectNode> reader,
            ResultPage.PageRequest window) {
        return ResultPage.of(
                sql.list(
                        "SELECT * FROM " + table + where.clause() + " ORDER BY " + order + WhereClause.limit(window),
                        reader,
                        where.values()),
                window,
                () -> sql.count(table + where.clause(), where.values()));
    }
}
