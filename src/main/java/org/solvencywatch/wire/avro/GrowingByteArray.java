package org.solvencywatch.wire.avro;

import java.util.Arrays;

/** Bytes that one thread appends to, and uses again and again. Unlike ByteArrayOutputStream, it takes no lock. */
class GrowingByteArray {
    byte[] bytes = new byte[32 << 10];
    int size;

    final void clear() {
        size = 0;
    }

    final void append(char ascii) {
        makeRoom(1);
        bytes[size++] = (byte) ascii;
    }

    final void append(byte[] more) {
        append(more, 0, more.length);
    }

    final void append(byte[] source, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(source, from, bytes, size, to - from);
        size += to - from;
    }

    final byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    final void makeRoom(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
