package org.solvencywatch.readmodel.query;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** One page of a list that has {@code total} items. */
public record ResultPage<T>(List<T> items, PageRequest window, long total) {
    /** The page that is asked for, counted from 1. */
    public record PageRequest(int page, int size) {
        long offset() {
            return (page - 1L) * size;
        }
    }

    /** A page that is not full is the last, which saves the count query. */
    static <T> ResultPage<T> of(List<T> items, PageRequest window, LongSupplier count) {
        boolean last = items.size() < window.size() && (window.page() == 1 || !items.isEmpty());
        return new ResultPage<>(items, window, last ? window.offset() + items.size() : count.getAsLong());
    }

    /** A page of a list that is all in memory. */
    public static <T> ResultPage<T> within(List<T> all, PageRequest window) {
        return new ResultPage<>(
                all.stream().skip(window.offset()).limit(window.size()).toList(), window, all.size());
    }

    public <R> ResultPage<R> map(Function<T, R> change) {
        return new ResultPage<>(items.stream().map(change).toList(), window, total);
    }

    public boolean hasNext() {
        return window.offset() + window.size() < total;
    }

    public int pages() {
        return (int) Math.max(1, (total + window.size() - 1) / window.size());
    }
}
