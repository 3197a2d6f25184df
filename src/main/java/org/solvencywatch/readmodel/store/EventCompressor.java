package org.solvencywatch.readmodel.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.EventJson;

/**
 * Compresses events for storage, one by one. A topic's events repeat the same keys and words, so its first ones become
 * the Zstandard dictionary of all that follow. A stored event's first byte says whether it needs that dictionary.
 */
public final class EventCompressor {
    private static final int DICTIONARY_BYTES = 100 << 10;
    private static final int LEVEL = 1;
    private static final byte PLAIN = 0;
    private static final byte WITH_DICTIONARY = 1;

    /** {@code samples} is null once the topic has its dictionary. */
    private record TopicState(
            ZstdCompressCtx zstd, @Nullable ByteArrayOutputStream samples) {}

    private final Map<Topic, TopicState> topics = new EnumMap<>(Topic.class);
    private final Map<Topic, byte[]> dictionaries = new ConcurrentHashMap<>();

    /** For the writer's thread only. The event is in the current schema, with no prefix. */
    public byte[] compress(SqlConnection sql, Topic topic, byte[] body) {
        TopicState state = topics.computeIfAbsent(topic, absent -> open(dictionary(sql, topic)));
        byte[] packed = new byte[1 + (int) Zstd.compressBound(body.length)];
        packed[0] = state.samples() == null ? WITH_DICTIONARY : PLAIN;
        int size = state.zstd().compressByteArray(packed, 1, packed.length - 1, body, 0, body.length);
        if (state.samples() != null) {
            state.samples().writeBytes(body);
            if (state.samples().size() >= DICTIONARY_BYTES) {
                sql.run(
                        "INSERT INTO dictionaries VALUES (?, ?)",
                        topic.suffix(),
                        state.samples().toByteArray());
                topics.remove(topic);
                state.zstd().close();
            }
        }
        return Arrays.copyOf(packed, 1 + size);
    }

    public ObjectNode decompress(SqlConnection sql, Topic topic, byte[] packed) {
        try (ZstdDecompressCtx zstd = new ZstdDecompressCtx()) {
            if (packed[0] == WITH_DICTIONARY) {
                zstd.loadDict(requireNonNull(dictionary(sql, topic)));
            }
            byte[] frame = Arrays.copyOfRange(packed, 1, packed.length);
            return EventJson.of(topic, zstd.decompress(frame, (int) Zstd.getFrameContentSize(frame)));
        } catch (ZstdException | IndexOutOfBoundsException e) {
            throw new UnavailableException("the read model holds a damaged event; delete it, and it rebuilds", e);
        }
    }

    /** Frees the native memory, and forgets the dictionaries, which a rollback or a rebuild may have removed. */
    void reset() {
        topics.values().forEach(state -> state.zstd().close());
        topics.clear();
        dictionaries.clear();
    }

    private static TopicState open(byte @Nullable [] dictionary) {
        ZstdCompressCtx zstd = new ZstdCompressCtx().setLevel(LEVEL).setChecksum(true);
        return dictionary == null
                ? new TopicState(zstd, new ByteArrayOutputStream())
                : new TopicState(zstd.loadDict(dictionary), null);
    }

    private byte @Nullable [] dictionary(SqlConnection sql, Topic topic) {
        return dictionaries.computeIfAbsent(
                topic,
                absent -> sql.first(
                                "SELECT content FROM dictionaries WHERE topic = ?",
                                row -> row.getBytes(1),
                                topic.suffix())
                        .orElse(null));
    }
}
