package org.solvencywatch.readmodel.query;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.readmodel.store.SqliteDatabase;

/** Lists the rejected records, without their original bytes, which stay on the topic. A portfolio goes by their keys. */
public record RejectionQuery(
        SqliteDatabase database, @Nullable Portfolio portfolio) {
    private static final Map<SortKey, String> COLUMNS =
            new EnumMap<>(Map.of(SortKey.TIME, "at", SortKey.REASON, "reason", SortKey.OFFSET, "source_offset"));
    public static final List<SortKey> SORTS = List.copyOf(COLUMNS.keySet());

    public ResultPage<ObjectNode> page(Set<RejectionReason> reasons, SortOrder order, ResultPage.PageRequest window) {
        var where = new WhereClause()
                .anyOf("reason = ?", reasons.stream().map(Enum::name))
                .andIn("key", portfolio);
        String orderBy = " ORDER BY " + order.term(COLUMNS) + (order.key() == SortKey.TIME ? "" : ", at DESC")
                + ", source_offset DESC";
        return database.read(sql -> ResultPage.of(
                sql.list(
                        "SELECT * FROM rejections" + where.clause() + orderBy + WhereClause.limit(window),
                        RejectionQuery::read,
                        where.values()),
                window,
                () -> sql.count("rejections" + where.clause(), where.values())));
    }

    private static ObjectNode read(ResultSet row) throws SQLException {
        return JsonNodeFactory.instance
                .objectNode()
                .put("reason", row.getString("reason"))
                .put("message", row.getString("message"))
                .put("key", row.getString("key"))
                .put("source_topic", row.getString("source_topic"))
                .put("source_partition", row.getInt("source_partition"))
                .put("source_offset", row.getLong("source_offset"))
                .put("rejected_at", Instant.ofEpochMilli(row.getLong("at")).toString())
                .put("rules_version", row.getString("rules_version"))
                .put("message_uk", row.getString("message_uk"));
    }
}
