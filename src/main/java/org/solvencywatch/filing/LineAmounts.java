package org.solvencywatch.filing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of a statement: whole hryvnias by four-digit line code. Blank and zero are the same. */
public final class LineAmounts {
    public static final LineAmounts NONE = new Builder().build();

    private final short[] codes;
    private final long[] amounts;
    private final List<String> invalidKeys;

    /** Each form line's position in {@code codes}, from 1. It saves a binary search on every look-up. */
    private final byte @Nullable [] positions;

    private LineAmounts(short[] codes, long[] amounts, List<String> invalidKeys) {
        this.codes = codes;
        this.amounts = amounts;
        this.invalidKeys = invalidKeys;
        this.positions = codes.length > Byte.MAX_VALUE ? null : positionsOf(codes);
    }

    private static byte[] positionsOf(short[] codes) {
        byte[] positions = new byte[Form.LINE_COUNT];
        for (int at = 0; at < codes.length; at++) {
            int formIndex = Form.indexOf(codes[at]);
            if (formIndex >= 0) {
                positions[formIndex] = (byte) (at + 1);
            }
        }
        return positions;
    }

    public long get(int code) {
        int formIndex = Form.indexOf(code);
        int at = formIndex < 0 || positions == null
                ? Arrays.binarySearch(codes, (short) code)
                : positions[formIndex] - 1;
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

    /** The codes that any of the columns has, in order. */
    public static IntStream codesOf(LineAmounts... columns) {
        return Stream.of(columns)
                .flatMapToInt(lines -> IntStream.range(0, lines.size()).map(lines::codeAt))
                .distinct()
                .sorted();
    }

    /** The keys that came with an amount but are not four-digit codes. */
    public List<String> invalidKeys() {
        return invalidKeys;
    }

    public boolean isEmpty() {
        return codes.length == 0;
    }

    public LineAmounts with(int code, long amount) {
        Builder copy = new Builder();
        for (int i = 0; i < codes.length; i++) {
            copy.put(codes[i], amounts[i]);
        }
        invalidKeys.forEach(copy::invalidKey);
        return copy.put(code, amount).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LineAmounts that
                && Arrays.equals(codes, that.codes)
                && Arrays.equals(amounts, that.amounts)
                && invalidKeys.equals(that.invalidKeys);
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
        private final SortedSet<String> invalidKeys = new TreeSet<>();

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

        public Builder invalidKey(String key) {
            invalidKeys.add(key);
            return this;
        }

        public LineAmounts build() {
            return new LineAmounts(
                    Arrays.copyOf(codes, size),
                    Arrays.copyOf(amounts, size),
                    invalidKeys.isEmpty() ? List.of() : List.copyOf(invalidKeys));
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
