package org.solvencywatch.filing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of a statement: whole hryvnias by four-digit line code. Blank and zero are the same. */
public final class Lines {
    public static final Lines NONE = new Builder().build();

    private final short[] codes;
    private final long[] amounts;
    private final List<String> strays;

    /** Where each line of the forms is, counting from 1: one assessment looks up too many to search for each. */
    private final byte @Nullable [] positions;

    private Lines(short[] codes, long[] amounts, List<String> strays) {
        this.codes = codes;
        this.amounts = amounts;
        this.strays = strays;
        this.positions = codes.length > Byte.MAX_VALUE ? null : positionsOf(codes);
    }

    private static byte[] positionsOf(short[] codes) {
        byte[] positions = new byte[Form.PLACES];
        for (int at = 0; at < codes.length; at++) {
            int place = Form.placeOf(codes[at]);
            if (place >= 0) {
                positions[place] = (byte) (at + 1);
            }
        }
        return positions;
    }

    public long get(int code) {
        int place = Form.placeOf(code);
        int at = place < 0 || positions == null ? Arrays.binarySearch(codes, (short) code) : positions[place] - 1;
        return at < 0 ? 0 : amounts[at];
    }

    /** How many lines are not zero. They are numbered from 0 in the order of their codes. */
    public int size() {
        return codes.length;
    }

    public int codeAt(int index) {
        return codes[index];
    }

    public long amountAt(int index) {
        return amounts[index];
    }

    /** The keys that came with an amount but are not four-digit codes. */
    public List<String> strays() {
        return strays;
    }

    public boolean isEmpty() {
        return codes.length == 0;
    }

    public Lines with(int code, long amount) {
        Builder copy = new Builder();
        for (int i = 0; i < codes.length; i++) {
            copy.put(codes[i], amounts[i]);
        }
        strays.forEach(copy::stray);
        return copy.put(code, amount).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lines that
                && Arrays.equals(codes, that.codes)
                && Arrays.equals(amounts, that.amounts)
                && strays.equals(that.strays);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(codes) + Arrays.hashCode(amounts);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(i -> codes[i] + "=" + amounts[i])
                .collect(joining(" ", "[", "]"));
    }

    /** Takes lines in any order; a later amount replaces an earlier one. */
    public static final class Builder {
        private short[] codes;
        private long[] amounts;
        private int size;
        private final SortedSet<String> strays = new TreeSet<>();

        public Builder() {
            this(48);
        }

        public Builder(int expected) {
            codes = new short[expected + 1];
            amounts = new long[expected + 1];
        }

        public Builder put(int code, long amount) {
            int at =
                    size == 0 || codes[size - 1] < code ? -size - 1 : Arrays.binarySearch(codes, 0, size, (short) code);
            if (at >= 0 && amount != 0) {
                amounts[at] = amount;
            } else if (at >= 0) {
                shift(at + 1, at);
            } else if (amount != 0) {
                insert(-at - 1, code, amount);
            }
            return this;
        }

        public Builder stray(String key) {
            strays.add(key);
            return this;
        }

        public Lines build() {
            return new Lines(
                    Arrays.copyOf(codes, size),
                    Arrays.copyOf(amounts, size),
                    strays.isEmpty() ? List.of() : List.copyOf(strays));
        }

        private void insert(int at, int code, long amount) {
            if (size == codes.length) {
                codes = Arrays.copyOf(codes, size * 2);
                amounts = Arrays.copyOf(amounts, size * 2);
            }
            if (at < size) {
                shift(at, at + 1);
            } else {
                size++;
            }
            codes[at] = (short) code;
            amounts[at] = amount;
        }

        private void shift(int from, int to) {
            System.arraycopy(codes, from, codes, to, size - from);
            System.arraycopy(amounts, from, amounts, to, size - from);
            size += to - from;
        }
    }
}
