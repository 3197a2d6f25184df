package org.solvencywatch.wire.avro;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * The headers of a rejected record, as many as fit in its rejection.
 *
 * @param dropped how many did not fit
 */
public record RejectedHeaders(List<Header> kept, int dropped) {
    static final int MAX_BYTES = 64 * 1024;

    private static final int LENGTHS_BYTES = 8;
    private static final int SCHEMA_HEADER_BYTES = 256;

    /** The header that names the schema is kept whatever the others take, since a replay needs it. */
    public static RejectedHeaders of(Headers headers) {
        Header schema = headers.lastHeader(ConfluentWireFormat.SCHEMA_HEADER);
        Header[] all = headers.toArray();
        List<Header> kept = new ArrayList<>();
        int room = MAX_BYTES - SCHEMA_HEADER_BYTES;
        for (int i = all.length - 1; i >= 0; i--) {
            byte[] value = all[i].value();
            int size = LENGTHS_BYTES + Utils.utf8(all[i].key()).length + (value == null ? 0 : value.length);
            if (all[i].equals(schema) && size <= SCHEMA_HEADER_BYTES) {
                kept.add(all[i]);
                schema = null;
            } else if (size <= room) {
                kept.add(all[i]);
                room -= size;
            }
        }
        Collections.reverse(kept);
        return new RejectedHeaders(List.copyOf(kept), all.length - kept.size());
    }

    /** Null for the rejection of a release that kept no headers. */
    static @Nullable RejectedHeaders of(GenericRecord rejection) {
        if (!(rejection.get("headers") instanceof List<?> items)) {
            return null;
        }
        List<Header> kept = new ArrayList<>();
        for (Object item : items) {
            GenericRecord header = (GenericRecord) item;
            kept.add(new RecordHeader(
                    header.get("key").toString(), Utils.toNullableArray((ByteBuffer) header.get("value"))));
        }
        return new RejectedHeaders(List.copyOf(kept), (Integer) rejection.get("headers_dropped"));
    }
}
