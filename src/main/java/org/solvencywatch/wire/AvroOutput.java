package org.solvencywatch.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Avro's binary primitives, into an array that grows. */
final class AvroOutput {
    private static final VarHandle DOUBLES =
            MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

    private byte[] bytes;
    private int size;

    AvroOutput(int capacity) {
        bytes = new byte[capacity];
    }

    void whole(long value) {
        makeRoom(10);
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    void real(double value) {
        makeRoom(Double.BYTES);
        DOUBLES.set(bytes, size, value);
        size += Double.BYTES;
    }

    void text(String value) {
        blob(value.getBytes(UTF_8));
    }

    /** A four-digit code as text. */
    void lineCode(int code) {
        whole(4);
        makeRoom(4);
        bytes[size++] = (byte) ('0' + code / 1000);
        bytes[size++] = (byte) ('0' + code / 100 % 10);
        bytes[size++] = (byte) ('0' + code / 10 % 10);
        bytes[size++] = (byte) ('0' + code % 10);
    }

    void blob(byte[] value) {
        whole(value.length);
        makeRoom(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
    }

    /** What has been written, with a header in front. */
    byte[] after(byte[] header) {
        byte[] all = new byte[header.length + size];
        System.arraycopy(header, 0, all, 0, header.length);
        System.arraycopy(bytes, 0, all, header.length, size);
        return all;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
