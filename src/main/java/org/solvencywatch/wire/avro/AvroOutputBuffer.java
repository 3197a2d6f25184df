package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.avro.io.BinaryData;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/**
 * Avro's binary encoding of one event at a time. Most of an event is keys and labels that every event has, so strings and
 * texts are encoded through direct-mapped caches.
 */
final class AvroOutputBuffer extends GrowingByteArray {
    private static final int CACHE_SLOTS = 4096;
    private static final int LONGEST_NUMBER = 10;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record EncodedKey(String key, byte[] utf8) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record EncodedText(Text text, Language language, byte[] utf8) {}

    private final @Nullable EncodedKey[] keys = new EncodedKey[CACHE_SLOTS];
    private final @Nullable EncodedText[] texts = new EncodedText[CACHE_SLOTS];

    void writeLong(long value) {
        makeRoom(LONGEST_NUMBER);
        size += BinaryData.encodeLong(value, bytes, size);
    }

    void writeDouble(double value) {
        makeRoom(Double.BYTES);
        size += BinaryData.encodeDouble(value, bytes, size);
    }

    void writeBoolean(boolean value) {
        makeRoom(1);
        size += BinaryData.encodeBoolean(value, bytes, size);
    }

    void writeBytes(byte[] value) {
        writeLong(value.length);
        append(value);
    }

    void writeString(String value) {
        writeBytes(value.getBytes(UTF_8));
    }

    void writeKey(String key) {
        int slot = key.hashCode() & (CACHE_SLOTS - 1);
        EncodedKey known = keys[slot];
        if (known == null || !known.key().equals(key)) {
            known = new EncodedKey(key, key.getBytes(UTF_8));
            keys[slot] = known;
        }
        writeBytes(known.utf8());
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two texts costs as much as rendering one.
    void writeText(Text text, Language language) {
        int slot = System.identityHashCode(text) & (CACHE_SLOTS - 1);
        EncodedText known = texts[slot];
        if (known == null || known.text() != text || known.language() != language) {
            known = new EncodedText(text, language, text.in(language).getBytes(UTF_8));
            texts[slot] = known;
        }
        writeBytes(known.utf8());
    }
}
