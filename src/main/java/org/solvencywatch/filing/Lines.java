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

    // Sorted parallel arrays: a country's histories fit in memory, which maps of boxed numbers would not.
    private final short[] codes;
    private final long[] amounts;
    private final List<String> strays;

    private Lines(short[] codes, long[] amounts, List<String> strays) {
        this.codes = codes;
        this.amounts = amounts;
        this.strays = strays;
    }

    public long get(int code) {
        int at = Arrays.binarySearch(codes, (short) code);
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
        private short[] codes = new short[48];
        private long[] amounts = new long[48];
        private int size;
        private final SortedSet<String> strays = new TreeSet<>();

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
            return new Lines(Arrays.copyOf(codes, size), Arrays.copyOf(amounts, size), List.copyOf(strays));
        }

        private void insert(int at, int code, long amount) {
            if (size == codes.length) {
                codes = Arrays.copyOf(codes, size * 2);
                amounts = Arrays.copyOf(amounts, size * 2);
            }
            shift(at, at + 1);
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
